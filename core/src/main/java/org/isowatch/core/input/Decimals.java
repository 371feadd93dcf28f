package org.isowatch.core.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;

/** Decimal numbers as people write and read them. */
public final class Decimals {
  private Decimals() {}

  /**
   * Reads a finite number written with a decimal point or comma. Empty for anything else, including
   * what only Java takes for a number, such as {@code 5f} or {@code Infinity}.
   */
  public static OptionalDouble parse(String text) {
    String plain = text.strip().replace(',', '.').replace('−', '-');
    for (int i = 0; i < plain.length(); i++) {
      if ("0123456789.-+eE".indexOf(plain.charAt(i)) < 0) {
        return OptionalDouble.empty();
      }
    }
    try {
      double value = Double.parseDouble(plain);
      return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    } catch (NumberFormatException notANumber) {
      return OptionalDouble.empty();
    }
  }

  /** The decimal that a 32-bit field was meant to hold: 0.01, not 0.009999999776. */
  public static double widen(float value) {
    return Double.parseDouble(Float.toString(value));
  }

  /** The value to so many significant digits, without an exponent; "unknown" for NaN. */
  public static String format(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "unknown";
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    return rounded.stripTrailingZeros().toPlainString();
  }
}
