package org.isowatch.core.yaml;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isowatch.core.input.Decimals;

/** A number and the text that follows it, as in "530.8 kN/m" or "5 665 т". */
public record Quantity(double number, String unit) {
  private static final Pattern FORM =
      Pattern.compile(
          "([-+−]?(?:\\d{1,3}(?:\\h\\d{3})+|\\d*)(?:[.,]\\d*)?(?:[eE][-+]?\\d+)?)\\h*(.*)");
  private static final Pattern THOUSANDS_OR_DECIMAL = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  public static Quantity of(YamlValue value) {
    Matcher parts = FORM.matcher(value.text());
    String digits = parts.matches() ? parts.group(1).replaceAll("\\h", "") : "";
    if (THOUSANDS_OR_DECIMAL.matcher(digits).matches()) {
      throw value.mistake(
          "'%s' can be read two ways. Write %s or %s."
              .formatted(digits, digits.replace(",", ""), digits.replace(',', '.')));
    }
    OptionalDouble number = Decimals.parse(digits);
    if (number.isEmpty()) {
      throw value.mistake(
          "'%s' must be a number and a unit, not '%s'.".formatted(value.key(), value.text()));
    }
    return new Quantity(number.getAsDouble(), parts.group(2));
  }
}
