package org.isowatch.core.building.file;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isowatch.core.building.TriggerSettings;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;

/** Reads {@code trigger}. No value that it allows keeps strong motion from being an event. */
final class TriggerSection {
  private static final Pattern HERTZ = Pattern.compile("(?iu)(\\d{1,2}(?:[.,]\\d+)?)\\h*(?:Hz|Гц)");

  private TriggerSection() {}

  static TriggerSettings read(YamlValue value) {
    YamlMapping keys = value.mapping("weakest", "frequency", "always");
    TriggerSettings usual = TriggerSettings.USUAL;
    return new TriggerSettings(
        keys.getOr("weakest", each -> each.quantity(0.1, 20, Unit.MILLI_G), usual.weakest()),
        keys.getOr("frequency", TriggerSection::frequency, usual.frequency()),
        keys.getOr("always", each -> each.quantity(3, 200, Unit.MILLI_G), usual.always()));
  }

  private static double frequency(YamlValue value) {
    Matcher parts = HERTZ.matcher(value.text());
    double hertz = parts.matches() ? Double.parseDouble(parts.group(1).replace(',', '.')) : 0;
    if (hertz < 2 || hertz > 20) {
      throw value.mistake(
          "'frequency' must be from 2 to 20 Hz, as in '3.5 Hz', not '%s'.".formatted(value.text()));
    }
    return hertz;
  }
}
