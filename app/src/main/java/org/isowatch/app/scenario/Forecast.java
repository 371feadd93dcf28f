package org.isowatch.app.scenario;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isowatch.core.building.Building;
import org.isowatch.core.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * A model's answers to two questions: what the design earthquake would do today, and how much
 * stronger the last shaking could have been.
 *
 * @param monitored null if no event has shown the isolation's law
 * @param designEarthquake null without records
 * @param lastShaking null without a record of one
 * @param notes what the forecast lacks or assumes
 */
public record Forecast(
    String building,
    List<PropertySet> properties,
    @Nullable MonitoredProperties monitored,
    @Nullable SuiteResponse designEarthquake,
    @Nullable LastShaking lastShaking,
    List<Note> notes) {

  /** Something that the forecast lacks or assumes. */
  public enum Note {
    NO_SPECTRUM,
    NO_ISOLATION,
    NO_MASSES,
    NO_BOUNDS,
    NOT_MONITORED,
    PERIOD_ASSUMED,
    NO_SHAKING;

    @JsonValue
    @Override
    public String toString() {
      return Json.wordFor(this);
    }
  }

  /**
   * What to run.
   *
   * @param asGiven true to check the records without scaling them
   */
  public record Request(
      Building building,
      List<Supplier<Accelerogram>> records,
      boolean asGiven,
      @Nullable MonitoredProperties monitored,
      LastShaking.@Nullable Source shaking) {}

  /** So that no reader of the document takes it for a measurement. */
  @JsonProperty
  public String kind() {
    return "model-forecast";
  }

  /**
   * Runs on the caller's thread.
   *
   * @param progress hears what share of the work is done, from 0 to 1
   * @throws InputException if a record cannot be used
   */
  public static Forecast of(Request request, DoubleConsumer progress) {
    Building building = request.building;
    Map<PropertySet, Building> variants = PropertySet.variantsOf(building, request.monitored);
    LastShaking.Source shaking = request.shaking;
    Steps steps =
        new Steps(
            (1 + variants.size()) * request.records.size()
                + (shaking == null ? 0 : variants.size()),
            progress);
    List<Accelerogram> records = new ArrayList<>();
    for (Supplier<Accelerogram> record : request.records) {
      records.add(record.get());
      steps.advance();
    }
    return new Forecast(
        building.id(),
        List.copyOf(variants.keySet()),
        request.monitored,
        records.isEmpty()
            ? null
            : SuiteResponse.of(building, variants, records, request.asGiven, steps::advance),
        shaking == null ? null : LastShaking.of(variants, shaking, steps),
        notesOn(request, variants.containsKey(PropertySet.LOWER_BOUND)));
  }

  private static List<Note> notesOn(Request request, boolean hasBounds) {
    Building building = request.building;
    boolean isolated = !building.isolation().isEmpty();
    int base = isolated ? building.indexOf(building.isolation().get(0).above()) : 1;
    return Stream.of(Note.values())
        .filter(
            note ->
                switch (note) {
                  case NO_SPECTRUM -> building.designSpectrum() == null;
                  case NO_ISOLATION -> !isolated;
                  case NO_MASSES -> Double.isNaN(building.massFrom(base));
                  case NO_BOUNDS -> isolated && !hasBounds;
                  case NOT_MONITORED -> isolated && request.monitored == null;
                  case PERIOD_ASSUMED -> building.superstructure().fixedBasePeriod() == null;
                  case NO_SHAKING -> request.shaking == null;
                })
        .toList();
  }
}
