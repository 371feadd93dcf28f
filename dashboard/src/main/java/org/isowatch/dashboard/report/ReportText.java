package org.isowatch.dashboard.report;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.isowatch.core.assessment.ErrorBudget;
import org.isowatch.core.assessment.Impact;
import org.isowatch.core.assessment.Tilt;
import org.isowatch.core.building.LimitOrigin;
import org.isowatch.core.building.Plan;
import org.isowatch.core.building.Point;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.reading.Check;
import org.isowatch.core.text.Language;
import org.isowatch.core.text.Phrasebook;
import org.isowatch.core.unit.Unit;
import org.jspecify.annotations.Nullable;

/** An assessment's words and numbers in one language, for the report and the terminal alike. */
public record ReportText(Language language, Phrasebook phrases) {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'xxx", Locale.ROOT);

  public static ReportText in(Language language) {
    return new ReportText(language, Phrasebook.beside(ReportText.class, language.code()));
  }

  public String say(String key, String... parts) {
    return phrases.say(key, parts);
  }

  List<String> sayEach(String... keys) {
    return Stream.of(keys).map(this::say).toList();
  }

  /** An element, named as for {@link Markup#of}, that holds one sentence. */
  Markup element(String tagAndClass, String key, String... parts) {
    return Markup.of(tagAndClass, say(key, parts));
  }

  /** The rows of a new table, the first of which holds these headings. */
  List<List<?>> table(String... headings) {
    return new ArrayList<>(List.of(sayEach(headings)));
  }

  /** A value with its unit, never broken across lines; a dash if it is unknown. */
  String quantity(double siValue, Unit unit) {
    return Double.isFinite(siValue) ? language.quantity(siValue, unit).replace(' ', '\u00A0') : "–";
  }

  String number(double value) {
    return Double.isFinite(value) ? language.number(value) : "–";
  }

  String number(double value, int digits) {
    String number = Decimals.format(value, digits);
    return language == Language.RUSSIAN ? number.replace('.', ',') : number;
  }

  /** An input, with the digits by which a checker would know it. */
  String given(@Nullable Double siValue, Unit unit) {
    if (siValue == null) {
      return say("not-given");
    }
    return Double.isFinite(siValue)
        ? number(siValue / unit.toSi(1), 5) + "\u00A0" + language.symbol(unit)
        : "–";
  }

  Markup origin(LimitOrigin origin) {
    return element("span.origin." + origin, "origin." + origin);
  }

  /** A limit with who set it, if that is known. */
  String limit(double siValue, Unit unit, @Nullable LimitOrigin origin) {
    String limit = quantity(siValue, unit);
    return origin == null ? limit : say("limit-of." + origin, limit);
  }

  /** Who set a check's limit, and the clause that sets or defines it, if one does. */
  public String basisOf(Check check) {
    LimitOrigin origin = check.origin();
    if (origin == null) {
      return say("origin-unknown");
    }
    String who = say("origin." + origin);
    return check.clause().isEmpty() ? who : who + ", " + say("clause." + check.name());
  }

  /** The layer, level or storeys of a check, and the bearing if it names one. */
  public String placeOf(Check check) {
    String bearing = check.bearing();
    if (check.atCentre()) {
      return say("where.centre", check.where());
    }
    return bearing == null ? check.where() : say("where.bearing", check.where(), bearing);
  }

  /** The side that struck, by compass and by axis. */
  public String sideOf(Impact impact) {
    return language.compass(impact.azimuth()) + " (" + impact.side().replace('-', '−') + ")";
  }

  String margin(double halfWidth, Unit unit) {
    return Double.isNaN(halfWidth)
        ? "–"
        : "±\u00A0" + quantity(ErrorBudget.roundedUp(halfWidth, unit), unit);
  }

  /** In whole grades, as the scale has no others. */
  public String intensity(double grade) {
    if (Double.isNaN(grade)) {
      return say("intensity-unknown");
    }
    long whole = Math.max(1, Math.min(12, Math.round(grade)));
    return whole == 1 ? say("intensity-least") : say("intensity", Long.toString(whole));
  }

  /** A label and its unit, for an axis or a column. */
  String withUnit(String key, Unit unit) {
    return say(key) + ", " + language.symbol(unit);
  }

  public String nameOf(Check check) {
    String name = language.say("name." + check.name());
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }

  String valueOf(Check check) {
    return peak(check.value(), check.name().displayUnit(), check.atLeast());
  }

  /** A quantity, marked if the true one may be higher. */
  String peak(double siValue, Unit unit, boolean atLeast) {
    return (atLeast && !Double.isNaN(siValue) ? "≥\u00A0" : "") + quantity(siValue, unit);
  }

  /** A sentence whose parts are a tilt's lowest level, its angle and its azimuth, in degrees. */
  public String tilt(String key, Tilt tilt) {
    String azimuth = Long.toString(Math.round(tilt.azimuth()));
    return say(key, tilt.from(), number(Math.toDegrees(tilt.angle())), azimuth);
  }

  String answer(@Nullable Boolean answer) {
    if (answer == null) {
      return say("not-judged");
    }
    return say(answer ? "yes" : "no");
  }

  /** A place on the plan, by compass and by coordinates. */
  String place(Plan plan, Point point) {
    String compass = language.compass(plan.azimuthOf(point));
    return say("place", compass, quantity(point.x(), Unit.METRE), quantity(point.y(), Unit.METRE));
  }

  String time(Instant time, ZoneId zone) {
    return TIME.format(time.atZone(zone));
  }
}
