package org.isowatch.dashboard.report;

import java.util.List;
import java.util.Objects;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Coordinates;
import org.isowatch.core.building.Level;
import org.isowatch.core.building.Plan;
import org.isowatch.core.design.DesignSpectrum;
import org.isowatch.core.design.ElasticSpectrum;
import org.isowatch.core.design.TabulatedSpectrum;
import org.isowatch.core.unit.Unit;
import org.jspecify.annotations.Nullable;

/** All that an assessment took from the building file, with what isowatch assumed marked so. */
record InputsSection(ReportText words, Building building) {

  /** After the table of the files themselves. */
  Markup markup(Markup files) {
    return Markup.all(
        Markup.together(words.element("h2", "inputs"), words.element("p", "inputs-note"), files),
        Captioned.table(words.say("caption.site"), site()),
        Captioned.table(words.say("caption.masses"), masses(), words.say("masses-note")),
        building.isolation().stream()
            .map(layer -> new DeviceTables(words, building, layer).markup())
            .toList(),
        new LimitTable(words, building).markup(),
        new SensorLayout(words, building).markup());
  }

  private List<List<?>> site() {
    List<List<?>> rows = words.table("quantity", "value");
    Plan plan = building.plan();
    String size =
        words.say(
            "plan-size",
            words.given(plan.sizeX(), Unit.METRE),
            words.given(plan.sizeY(), Unit.METRE),
            words.number(plan.azimuthOfX()));
    rows.add(List.of(words.say("plan"), size));
    Coordinates place = building.coordinates();
    if (place != null) {
      String degrees =
          words.number(place.latitude(), 7) + "°; " + words.number(place.longitude(), 7) + "°";
      rows.add(List.of(words.say("coordinates"), degrees));
    }
    rows.add(List.of(words.say("design-spectrum"), inWords(building.designSpectrum())));
    Double coefficient = building.site().seismicCoefficient();
    if (coefficient != null) {
      rows.add(List.of(words.say("seismic-coefficient"), words.number(coefficient)));
    }
    Double period = building.superstructure().fixedBasePeriod();
    rows.add(List.of(words.say("fixed-base-period"), words.given(period, Unit.SECOND)));
    return rows;
  }

  private String inWords(@Nullable DesignSpectrum spectrum) {
    if (spectrum instanceof ElasticSpectrum elastic) {
      String ground = words.given(elastic.groundAcceleration(), Unit.G);
      return words.say("elastic-spectrum", ground, elastic.soil().name());
    }
    if (spectrum instanceof TabulatedSpectrum table) {
      List<String> points =
          table.rows().stream()
              .map(
                  row ->
                      words.given(row.period(), Unit.SECOND)
                          + ":\u00A0"
                          + words.given(row.acceleration(), Unit.G))
              .toList();
      return words.say("tabulated-spectrum", String.join("; ", points));
    }
    return words.say("not-given");
  }

  private List<List<?>> masses() {
    List<List<?>> rows = words.table("level", "elevation", "mass", "mass-from", "part");
    for (int index = 0; index < building.levels().size(); index++) {
      Level level = building.levels().get(index);
      rows.add(
          1,
          List.of(
              level.id(),
              words.given(level.elevation(), Unit.METRE),
              words.given(Objects.requireNonNullElse(level.mass(), Double.NaN), Unit.TONNE),
              words.given(building.massFrom(index), Unit.TONNE),
              partOf(index)));
    }
    return rows;
  }

  private String partOf(int level) {
    if (building.isolation().isEmpty()) {
      return "–";
    }
    boolean isolated = level >= building.indexOf(building.isolation().get(0).above());
    return words.say(isolated ? "superstructure" : "substructure");
  }
}
