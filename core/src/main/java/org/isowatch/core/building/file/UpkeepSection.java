package org.isowatch.core.building.file;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isowatch.core.building.Upkeep;
import org.isowatch.core.unit.Dimension;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;

/** Reads {@code upkeep}. */
final class UpkeepSection {
  private static final Pattern INTERVAL =
      Pattern.compile(
          "(?iu)([1-9]\\d{0,2})\\h*(?:(months?|мес\\.?|месяц(?:а|ев)?)|years?|года?|лет)");

  private UpkeepSection() {}

  static Upkeep read(YamlValue value) {
    YamlMapping keys = value.mapping("inspect_every", "travel", "cycles", "energy");
    return new Upkeep(
        keys.getOr("inspect_every", UpkeepSection::months, Upkeep.USUAL.inspectionMonths()),
        keys.optionalPositive("travel", Dimension.LENGTH),
        keys.find("cycles").map(cycles -> cycles.number(1, 1e9)).orElse(null),
        keys.optionalPositive("energy", Dimension.ENERGY));
  }

  private static int months(YamlValue value) {
    Matcher parts = INTERVAL.matcher(value.text());
    if (!parts.matches()) {
      throw value.mistake(
          "'inspect_every' must be whole months or years, as in '6 months', not '%s'."
              .formatted(value.text()));
    }
    return Integer.parseInt(parts.group(1)) * (parts.group(2) == null ? 12 : 1);
  }
}
