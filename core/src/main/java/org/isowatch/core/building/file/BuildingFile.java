package org.isowatch.core.building.file;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Coordinates;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.LimitOrigin;
import org.isowatch.core.building.Plan;
import org.isowatch.core.building.Site;
import org.isowatch.core.building.Superstructure;
import org.isowatch.core.building.Thresholds;
import org.isowatch.core.building.Tolerances;
import org.isowatch.core.building.TriggerSettings;
import org.isowatch.core.building.Upkeep;
import org.isowatch.core.input.InputFiles;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;

/**
 * A valid building file. Its text is kept with each event, as the description then in force.
 *
 * @see "docs/building-file.md"
 */
public record BuildingFile(Building building, String text) {
  private static final Pattern SAFE_ID = Pattern.compile("[a-z0-9][a-z0-9-]{0,62}");

  /** Drift limits of 6.2.5, by the kind of partition. */
  private static final Map<String, Double> DRIFT_LIMITS =
      Map.of("brittle", 0.0025, "ductile", 0.00375, "detached", 0.005);

  public static BuildingFile read(Path file) {
    return parse(file.toString(), InputFiles.text(file));
  }

  /**
   * Validates the text of a building file.
   *
   * @throws InputException naming the file, the line, the cause and what to do
   */
  public static BuildingFile parse(String file, String text) {
    YamlMapping root =
        YamlValue.parse(file, text)
            .mapping(
                "id",
                "name",
                "timezone",
                "location",
                "coordinates",
                "plan",
                "site",
                "superstructure",
                "levels",
                "isolation",
                "limits",
                "trigger",
                "upkeep",
                "sensor_tolerances",
                "sensors");
    String id = id(root.get("id"));
    ZoneId timezone = root.getOr("timezone", BuildingFile::timezone, ZoneOffset.UTC);
    Plan plan = plan(root.get("plan"));
    LevelsSection levels = LevelsSection.read(root.get("levels"));
    List<IsolationLayer> isolation =
        root.getOr("isolation", list -> IsolationSection.read(list, levels, plan), List.of());
    YamlMapping noLimits = new YamlMapping(root.whole(), Map.of());
    YamlMapping limits =
        root.getOr(
            "limits",
            value -> value.mapping("floor_acceleration", "vertical_acceleration", "thresholds"),
            noLimits);
    int lowestProtected = isolation.isEmpty() ? 1 : levels.indexOf(isolation.get(0).above());
    Tolerances tolerances =
        root.getOr(
            "sensor_tolerances",
            value -> SensorsSection.tolerances(value, Tolerances.USUAL),
            Tolerances.USUAL);
    Building building =
        new Building(
            id,
            root.getOr("name", YamlValue::text, id),
            timezone,
            root.find("location").map(YamlValue::text).orElse(null),
            root.find("coordinates").map(BuildingFile::coordinates).orElse(null),
            plan,
            root.getOr("site", SiteSection::read, Site.UNKNOWN),
            superstructure(root.get("superstructure")),
            levels.withVerticalLimit(
                lowestProtected,
                limits
                    .find("vertical_acceleration")
                    .map(LevelsSection::accelerationLimit)
                    .orElse(null)),
            isolation,
            limits.find("floor_acceleration").map(LevelsSection::accelerationLimit).orElse(null),
            limits.getOr("thresholds", BuildingFile::thresholds, Thresholds.DEFAULT),
            new SensorsSection(levels, isolation, timezone, tolerances).read(root.get("sensors")),
            root.getOr("upkeep", UpkeepSection::read, Upkeep.USUAL),
            root.getOr("trigger", TriggerSection::read, TriggerSettings.USUAL));
    return new BuildingFile(building, text);
  }

  private static String id(YamlValue value) {
    if (!SAFE_ID.matcher(value.text()).matches()) {
      throw value.mistake(
          "the id '%s' is not safe in a topic, a URL and a path. Use up to 63 small Latin letters, digits and hyphens, as in 'hospital-3'; 'name' takes any text."
              .formatted(value.text()));
    }
    return value.text();
  }

  private static ZoneId timezone(YamlValue value) {
    try {
      return ZoneId.of(value.text());
    } catch (DateTimeException unknown) {
      throw value.mistake(
          "unknown time zone '" + value.text() + "'. Use a name such as Asia/Bishkek.");
    }
  }

  private static Coordinates coordinates(YamlValue value) {
    List<YamlValue> pair = value.pair("latitude", "longitude");
    return new Coordinates(pair.get(0).number(-90, 90), pair.get(1).number(-180, 180));
  }

  private static Plan plan(YamlValue value) {
    YamlMapping plan = value.mapping("x", "y", "x_azimuth");
    return new Plan(
        plan.get("x").quantity(0.1, 2000, Unit.METRE),
        plan.get("y").quantity(0.1, 2000, Unit.METRE),
        SensorsSection.degrees(plan.get("x_azimuth")));
  }

  private static Superstructure superstructure(YamlValue value) {
    YamlMapping storeys = value.mapping("partitions", "drift_limit", "fixed_base_period");
    double driftLimit;
    if (storeys.has("drift_limit")) {
      storeys.refuse("beside 'drift_limit'", "partitions");
      driftLimit = storeys.get("drift_limit").quantity(0.01, 10, Unit.PER_CENT);
    } else {
      String partitions =
          storeys.get("partitions").oneOf(List.of("brittle", "ductile", "detached"));
      driftLimit = requireNonNull(DRIFT_LIMITS.get(partitions));
    }
    Optional<Double> period =
        storeys.find("fixed_base_period").map(each -> each.quantity(0.02, 15, Unit.SECOND));
    return new Superstructure(
        driftLimit,
        period.orElse(null),
        storeys.has("drift_limit") ? LimitOrigin.DESIGNER : LimitOrigin.CODE);
  }

  private static Thresholds thresholds(YamlValue value) {
    YamlMapping shares = value.mapping("watch", "warning", "alarm");
    Function<YamlValue, Double> share = each -> each.quantity(1, 200, Unit.PER_CENT);
    double watch = shares.getOr("watch", share, Thresholds.DEFAULT.watch());
    double warning = shares.getOr("warning", share, Thresholds.DEFAULT.warning());
    double alarm = shares.getOr("alarm", share, Thresholds.DEFAULT.alarm());
    if (watch >= warning || warning >= alarm) {
      throw value.mistake(
          "thresholds must rise from watch to warning to alarm. The defaults are 50 %, 80 % and 100 %.");
    }
    return new Thresholds(watch, warning, alarm);
  }
}
