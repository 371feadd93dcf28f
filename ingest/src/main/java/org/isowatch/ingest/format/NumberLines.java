package org.isowatch.ingest.format;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.isowatch.core.input.Decimals;

/** The lines of a file, from one index up to another, that hold nothing but numbers. */
record NumberLines(TextFile file, int from, int to) {
  private static final Pattern FORTRAN_FORMAT =
      Pattern.compile(
          "(?i)\\( ?(?:\\dP,?)?(\\d{0,2})\\(?(?:\\dP)?(?:ES|[IFEGD])([1-9]\\d?)(?:\\.\\d+(?:E\\d)?)?\\)");

  /** Blanks, or the sign of a number that fills its field and touches the one before. */
  private static final Pattern BETWEEN_NUMBERS = Pattern.compile("\\s+|(?<=\\d)(?=-)");

  /** The lines from an index to the end of the file. */
  static NumberLines rest(TextFile file, int from) {
    return new NumberLines(file, from, file.lines().size());
  }

  /** The width of a field in the Fortran format that a line states: 10 for "(8f10.6)". */
  static OptionalInt statedWidth(String line) {
    Matcher format = FORTRAN_FORMAT.matcher(line);
    return format.find() ? OptionalInt.of(Integer.parseInt(format.group(2))) : OptionalInt.empty();
  }

  /** Numbers that end at every multiple of a width, and so may touch. */
  double[] byColumn(int width) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (int index = from; index < to; index++) {
      String line = file.line(index).stripTrailing();
      if (line.length() % width != 0) {
        throw file.mistake(
            index,
            "the line does not divide into numbers of %s characters. It was cut short or edited."
                .formatted(width));
      }
      for (int column = 0; column < line.length(); column += width) {
        numbers.add(number(line.substring(column, column + width).strip(), index));
      }
    }
    return numbers.build().toArray();
  }

  /** Numbers of any width, parted by blanks or by a minus sign. */
  double[] byBlanks() {
    DoubleStream.Builder numbers = DoubleStream.builder();
    String last = "";
    String beforeLast = "";
    for (int index = from; index < to; index++) {
      for (String word : BETWEEN_NUMBERS.split(file.line(index), -1)) {
        if (!word.isEmpty()) {
          numbers.add(number(word, index));
          beforeLast = last;
          last = word;
        }
      }
    }
    // Cut before its exponent, .1234E-04 would read as a large spike.
    if (!file.endsInLineBreak() && exponentLength(last) < exponentLength(beforeLast)) {
      throw file.cutShort();
    }
    return numbers.build().toArray();
  }

  /**
   * Refuses a number of values other than the header's.
   *
   * @param line where the count is declared
   * @param field what the format calls it
   */
  void requireCount(int line, String field, double declared, int found) {
    if (found != declared || found == 0) {
      String hint = found < declared ? " It may have been cut short." : "";
      throw file.mistake(
          line,
          "%s is %s, but the file holds %s values.%s"
              .formatted(field, Decimals.format(declared, 12), found, hint));
    }
  }

  private static int exponentLength(String word) {
    int letter = word.toUpperCase(Locale.ROOT).indexOf('E');
    return letter < 0 ? 0 : word.length() - letter;
  }

  private double number(String word, int line) {
    return Decimals.parse(word.replace('D', 'E'))
        .orElseThrow(() -> file.mistake(line, "'" + word + "' is not a number"));
  }
}
