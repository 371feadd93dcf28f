package org.isowatch.core.text;

import java.util.stream.Stream;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.input.InputException;
import org.isowatch.core.unit.Unit;
import org.jetbrains.annotations.ApiStatus;

/** A language in which isowatch words its results. */
public enum Language {
  ENGLISH("en"),
  RUSSIAN("ru");

  private final String code;

  @SuppressWarnings("ImmutableEnumChecker") // Never changed once loaded.
  private final Phrasebook sentences;

  Language(String code) {
    this.code = code;
    this.sentences = Phrasebook.beside(Language.class, code);
  }

  /**
   * The language of an ISO 639 code.
   *
   * @throws InputException if isowatch does not speak it
   */
  public static Language of(String code) {
    return Stream.of(values())
        .filter(language -> language.code.equalsIgnoreCase(code))
        .findFirst()
        .orElseThrow(() -> new InputException("unknown language '" + code + "'. Use en or ru."));
  }

  public String code() {
    return code;
  }

  /** The sentence of that key, with {0}, {1} and so on filled in. */
  public String say(String key, String... parts) {
    return sentences.say(key, parts);
  }

  /** A number to three significant digits, with the language's decimal mark. */
  public String number(double value) {
    if (!Double.isFinite(value)) {
      return say("unknown");
    }
    String number = Decimals.format(value, 3);
    return this == RUSSIAN ? number.replace('.', ',') : number;
  }

  public String symbol(Unit unit) {
    String plain = this == RUSSIAN ? unit.russianSymbol() : unit.symbol();
    return plain.endsWith("2") ? plain.substring(0, plain.length() - 1) + "²" : plain;
  }

  /** An SI value in a unit. */
  public String quantity(double siValue, Unit unit) {
    String number = number(siValue / unit.toSi(1));
    return Double.isFinite(siValue) ? number + " " + symbol(unit) : number;
  }

  /** The nearest of the eight points of the compass, for degrees clockwise from north. */
  @ApiStatus.Internal
  public String compass(double azimuth) {
    return say("compass." + Math.floorMod(Math.round(azimuth / 45), 8));
  }
}
