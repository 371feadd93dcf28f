package org.isowatch.dashboard.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Point;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.building.Tolerances;
import org.isowatch.core.json.Json;
import org.isowatch.core.unit.Unit;
import org.isowatch.dashboard.report.PlanDrawing.Mark;
import org.isowatch.dashboard.report.PlanDrawing.Style;
import org.isowatch.dashboard.report.PlanDrawing.Symbol;
import org.jspecify.annotations.Nullable;

/** A building's sensors, numbered in a table and drawn under those numbers on its plan. */
record SensorLayout(ReportText words, Building building) {

  /** Sensors of different levels that stand above one another share a mark. */
  private record Place(Point position, Style style, @Nullable Point direction) {}

  Markup markup() {
    List<List<?>> rows =
        words.table("number", "channel", "level", "measures", "position", "azimuth");
    Map<Place, List<Integer>> places = new LinkedHashMap<>();
    Map<Tolerances, List<Integer>> tolerances = new LinkedHashMap<>();
    for (Sensor sensor : building.sensors()) {
      int number = rows.size();
      Double azimuth = sensor.azimuth();
      Style style = styleOf(sensor);
      rows.add(
          List.of(
              number,
              sensor.channel(),
              sensor.level(),
              style.meaning(),
              words.given(sensor.position().x(), Unit.METRE)
                  + "; "
                  + words.given(sensor.position().y(), Unit.METRE),
              azimuth == null ? "–" : words.number(azimuth, 4) + "°"));
      Point direction = azimuth == null ? null : building.plan().direction(azimuth);
      places
          .computeIfAbsent(new Place(sensor.position(), style, direction), at -> new ArrayList<>())
          .add(number);
      if (sensor.kind() != Sensor.Kind.TEMPERATURE) {
        tolerances.computeIfAbsent(sensor.tolerances(), first -> new ArrayList<>()).add(number);
      }
    }
    List<Mark> marks = new ArrayList<>();
    places.forEach(
        (at, numbers) -> marks.add(new Mark(ranges(numbers), at.position, at.style, at.direction)));
    List<String> notes = new ArrayList<>(List.of(words.say("sensors-note")));
    tolerances.forEach((each, numbers) -> notes.add(inWords(each, numbers)));
    String caption = words.say("caption.sensor-plan");
    Picture plan = new PlanDrawing(words, building.plan(), marks, Picture.FULL).draw(caption);
    return Markup.all(
        Captioned.table(words.say("caption.sensors"), rows, notes.toArray(String[]::new)),
        Captioned.figure(caption, List.of(plan)));
  }

  private Style styleOf(Sensor sensor) {
    if (sensor.isVerticalAccelerometer()) {
      return new Style(words.say("sensor.vertical"), Symbol.TRIANGLE, new Color(0xd6589f));
    }
    String meaning = words.say("sensor." + Json.wordFor(sensor.kind()));
    return switch (sensor.kind()) {
      case ACCELERATION -> new Style(meaning, Symbol.CIRCLE, Plot.FIRST);
      case DISPLACEMENT -> new Style(meaning, Symbol.SQUARE, new Color(0x0f8b8d));
      case TEMPERATURE -> new Style(meaning, Symbol.DIAMOND, new Color(0x8a6d00));
    };
  }

  private String inWords(Tolerances tolerances, List<Integer> sensors) {
    return words.say(
        tolerances.equals(Tolerances.USUAL) ? "tolerances-assumed" : "tolerances-given",
        ranges(sensors),
        words.quantity(tolerances.gain(), Unit.PER_CENT),
        words.number(Math.toDegrees(tolerances.azimuth())),
        words.quantity(tolerances.clock(), Unit.MILLISECOND),
        words.number(Math.toDegrees(tolerances.tilt())));
  }

  /** Rising numbers, as in "1, 4–7". */
  private static String ranges(List<Integer> numbers) {
    return numbers.stream()
        .filter(number -> !numbers.contains(number - 1))
        .map(
            first -> {
              int last = first;
              while (numbers.contains(last + 1)) {
                last++;
              }
              return last == first ? first.toString() : first + "–" + last;
            })
        .collect(Collectors.joining(", "));
  }
}
