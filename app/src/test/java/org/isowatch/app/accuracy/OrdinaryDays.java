package org.isowatch.app.accuracy;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.isowatch.alerts.rules.AlertRules;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.analytics.response.BuildingMonitor;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.isowatch.dashboard.fleet.Fleet;
import org.isowatch.dashboard.fleet.Status;
import org.isowatch.storage.catalogue.Catalogue;

/**
 * Plays a simulated station of ten channels through the live path, the assessment, the alert rules
 * and the status, amid {@link Disturbances} and a few small earthquakes.
 */
final class OrdinaryDays {
  /**
   * What came of it.
   *
   * @param earthquakes by peak in mg, how many events each made
   * @param statuses seconds of each, outside the earthquakes
   */
  record Result(
      Map<String, Integer> disturbances,
      Map<Long, Integer> earthquakes,
      List<String> otherEvents,
      Map<Verdict, Integer> verdicts,
      Map<String, Long> alerts,
      Map<Status, Integer> statuses) {
    double shareGreen() {
      return (double) statuses.getOrDefault(Status.OK, 0)
          / statuses.values().stream().mapToInt(Integer::intValue).sum();
    }
  }

  private static final double WEAKEST = 0.003 * Unit.GRAVITY;
  private static final double STRONGEST = 0.06 * Unit.GRAVITY;

  private final Building building;
  private final Catalogue catalogue;
  private final Fleet fleet;
  private final AlertRules rules;
  private final List<SmallEarthquake> earthquakes = new ArrayList<>();
  private final Deque<Frame> archive = new ArrayDeque<>();
  private final List<Event> ended = new ArrayList<>();
  private final Map<String, Alert> alerts = new HashMap<>();
  private final Map<Long, Integer> found = new TreeMap<>();
  private final List<String> others = new ArrayList<>();
  private final Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);

  private OrdinaryDays(Building building, Catalogue catalogue) {
    this.building = building;
    this.catalogue = catalogue;
    this.fleet = new Fleet(List.of(building), catalogue);
    this.rules = new AlertRules(List.of(building.id()), Clinic.START);
    rules.describe(building);
  }

  /** With so many earthquakes, from 3 mg up, evenly spread; the catalogue goes into the folder. */
  static Result play(Duration length, int earthquakes, long seed, Path folder) {
    Random random = new Random(seed);
    Building building =
        withAccelerationLimit(
            Scenario.building(Scenario.Bearings.LEAD_RUBBER, Scenario.Layout.FULL, 5, random));
    try (Catalogue catalogue = Catalogue.open(folder.resolve("catalogue.sqlite"))) {
      OrdinaryDays days = new OrdinaryDays(building, catalogue);
      for (int index = 0; index < earthquakes; index++) {
        long second = length.toSeconds() * (2 * index + 1) / (2L * earthquakes);
        double peak = WEAKEST * Math.pow(STRONGEST / WEAKEST, (double) index / earthquakes);
        days.earthquakes.add(
            index % 2 == 0
                ? SmallEarthquake.near(building, second, peak, random)
                : SmallEarthquake.distant(building, second, peak, random));
        days.found.put(inMilliG(peak), 0);
      }
      return days.play(length, new Disturbances(building, SmallEarthquake.RATE, seed));
    }
  }

  private Result play(Duration length, Disturbances disturbances) {
    BuildingMonitor monitor = new BuildingMonitor(building, this::accept);
    Map<Status, Integer> statuses = new EnumMap<>(Status.class);
    for (long second = 0; second < length.toSeconds(); second++) {
      Instant now = Clinic.START.plusSeconds(second);
      Frame frame = disturbances.second(now);
      SmallEarthquake earthquake = earthquakeAt(second);
      for (int channel = 0; earthquake != null && channel < frame.traces().size(); channel++) {
        earthquake.addTo(frame.traces().get(channel).samples(), channel, second);
      }
      archive.addLast(frame);
      if (archive.size() > 2 * BuildingMonitor.LONGEST_EVENT.toSeconds()) {
        archive.removeFirst();
      }
      monitor.accept(frame, now);
      ended.forEach(event -> assess(event, now));
      ended.clear();
      save(rules.tick(now));
      if (earthquake == null) {
        Status status = fleet.summaryOf(fleet.find(building.id()).orElseThrow(), now).status();
        statuses.merge(status, 1, Integer::sum);
      }
    }
    Map<String, Long> byCheck =
        alerts.values().stream()
            .collect(Collectors.groupingBy(Alert::check, TreeMap::new, Collectors.counting()));
    return new Result(disturbances.counts(), found, others, verdicts, byCheck, statuses);
  }

  private SmallEarthquake earthquakeAt(long second) {
    return earthquakes.stream().filter(each -> each.covers(second)).findFirst().orElse(null);
  }

  private void accept(Reading reading) {
    fleet.update(reading);
    save(rules.accept(reading, reading.received()));
    if (reading.event() != null && reading.event().ended()) {
      ended.add(Event.of(reading));
    }
  }

  private void save(List<Alert> updates) {
    for (Alert alert : updates) {
      alerts.put(alert.id(), alert);
      catalogue.alerts().save(alert);
      fleet.reload(building.id());
    }
  }

  private void assess(Event event, Instant now) {
    long from = Nanos.of(event.start().minus(BuildingMonitor.LEAD));
    List<Trace> traces =
        archive.stream()
            .filter(frame -> frame.lastSampleTime() > from)
            .flatMap(frame -> frame.traces().stream())
            .toList();
    Assessment assessment =
        Assessor.assessReported(building, Recording.simulated(traces), event.live());
    Event assessed = event.assessedAs(assessment, null);
    catalogue.events().save(assessed, now);
    fleet.reload(building.id());
    save(rules.accept(assessed, now));
    verdicts.merge(assessment.verdict(), 1, Integer::sum);
    if (assessment.verdict() != Verdict.OK) {
      System.out.println(event.id() + ": " + assessment.reasons());
    }

    // An event starts at a lorry that was passing as the earthquake came.
    SmallEarthquake cause =
        earthquakeAt(Duration.between(Clinic.START, event.start()).toSeconds() + 8);
    if (cause == null) {
      others.add(event.id() + " " + assessment.verdict());
    } else {
      found.merge(inMilliG(cause.peak()), 1, Integer::sum);
    }
  }

  private static long inMilliG(double acceleration) {
    return Math.round(1000 * acceleration / Unit.GRAVITY);
  }

  private static Building withAccelerationLimit(Building building) {
    return new Building(
        building.id(),
        building.name(),
        building.timezone(),
        null,
        null,
        building.plan(),
        building.site(),
        building.superstructure(),
        building.levels(),
        building.isolation(),
        0.2 * Unit.GRAVITY,
        building.thresholds(),
        building.sensors(),
        building.upkeep());
  }
}
