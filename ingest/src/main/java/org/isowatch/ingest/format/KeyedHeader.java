package org.isowatch.ingest.format;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.input.InputException;

/** A header of lines that each start with a key, which a colon or blanks part from its value. */
record KeyedHeader(TextFile file, int length) {

  int lineOf(String key) {
    return find(key).orElseThrow(() -> file.mistake(0, "the header has no '" + key + "'"));
  }

  /** Empty if the key or its value is missing. */
  String optional(String key) {
    return find(key).isPresent() ? text(key) : "";
  }

  String text(String key) {
    String rest = file.line(lineOf(key)).substring(key.length()).strip();
    return rest.startsWith(":") ? rest.substring(1).strip() : rest;
  }

  double number(String key) {
    return Decimals.parse(text(key)).orElseThrow(() -> mistake(key, "is not a number"));
  }

  /** The value as a pattern splits it; the example is for the message. */
  Matcher parts(String key, Pattern form, String example) {
    Matcher parts = form.matcher(text(key));
    if (!parts.matches()) {
      throw mistake(key, "is not of the form '" + example + "'");
    }
    return parts;
  }

  InputException mistake(String key, String cause) {
    return file.mistake(lineOf(key), key + " '" + text(key) + "' " + cause);
  }

  private OptionalInt find(String key) {
    Pattern start = Pattern.compile(Pattern.quote(key) + "([\\s:]|$)", Pattern.CASE_INSENSITIVE);
    return IntStream.range(0, length)
        .filter(index -> start.matcher(file.line(index)).lookingAt())
        .findFirst();
  }
}
