package org.isowatch.dashboard.report;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.isowatch.core.assessment.Tilt;
import org.isowatch.core.building.Plan;
import org.isowatch.core.building.Point;
import org.isowatch.core.reading.Check;
import org.isowatch.core.text.Language;
import org.isowatch.core.text.Phrasebook;
import org.isowatch.core.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The report's sentences and numbers in one language. */
record ReportText(Language language, Phrasebook phrases) {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'xxx", Locale.ROOT);

  static ReportText in(Language language) {
    return new ReportText(language, Phrasebook.beside(ReportText.class, language.code()));
  }

  String say(String key, String... parts) {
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

  /** A label and its unit, for an axis or a column. */
  String withUnit(String key, Unit unit) {
    return say(key) + ", " + language.symbol(unit);
  }

  String nameOf(Check check) {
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
  String tilt(String key, Tilt tilt) {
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
    String compass = say("compass." + Math.round(plan.azimuthOf(point) / 45) % 8);
    return say("place", compass, quantity(point.x(), Unit.METRE), quantity(point.y(), Unit.METRE));
  }

  String time(Instant time, ZoneId zone) {
    return TIME.format(time.atZone(zone));
  }
}
