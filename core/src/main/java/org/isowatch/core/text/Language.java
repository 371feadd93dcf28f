package org.isowatch.core.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import org.isowatch.core.unit.Unit;

/** A language in which isowatch words its results. */
public enum Language {
  ENGLISH("en");

  private final String code;

  @SuppressWarnings("ImmutableEnumChecker") // Never changed once loaded.
  private final ResourceBundle sentences;

  Language(String code) {
    this.code = code;
    try (InputStream file =
        Language.class.getResourceAsStream("sentences_" + code + ".properties")) {
      this.sentences = new PropertyResourceBundle(requireNonNull(file));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /** The ISO 639 code. */
  public String code() {
    return code;
  }

  /** The sentence of that key, with {0}, {1} and so on filled in. */
  public String say(String key, String... parts) {
    return new MessageFormat(sentences.getString(key), Locale.ROOT).format(parts);
  }

  /** An SI value in a unit, to three significant digits. */
  public String quantity(double siValue, Unit unit) {
    return unit.format(siValue);
  }
}
