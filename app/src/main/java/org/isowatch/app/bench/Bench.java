package org.isowatch.app.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isowatch.core.waveform.Nanos;
import org.jspecify.annotations.Nullable;

/** One run: simulated stations at real speed, through a real broker and the whole service. */
public final class Bench implements AutoCloseable {
  private static final Duration LONGEST_ASSESSING = Duration.ofMinutes(5);
  private static final Duration LONGEST_DRAINING = Duration.ofSeconds(30);

  /** Seconds. A lag has stayed if it is above these all through the earthquake's last third. */
  private static final double LIVE_LAG = 0.5;

  private static final double OTHER_LAG = 10;

  /** Seconds of lag at which the run is broken off. */
  private static final double HOPELESS_LAG = 10;

  private final Plan plan;
  private final WebhookReceiver webhook;
  private final ServiceProcess service;
  private final Consumer<String> notes;
  private final Set<String> problems = new LinkedHashSet<>();
  private double worstLiveLag;

  /**
   * What to run.
   *
   * @param seconds of shaking
   * @param warmUp seconds at rest, in which the JVM compiles what a service runs all day
   * @param profile where the service is to write a flight recording
   * @param mainClass whose command {@code serve} is measured
   */
  public record Plan(
      int buildings, int seconds, int warmUp, @Nullable Path profile, String mainClass) {}

  private record Shaking(boolean lagStayed, double serviceCores, double loadCores) {}

  private Bench(
      Plan plan, WebhookReceiver webhook, ServiceProcess service, Consumer<String> notes) {
    this.plan = plan;
    this.webhook = webhook;
    this.service = service;
    this.notes = notes;
  }

  /** Starts the service, with its data in a folder. */
  public static Bench start(Plan plan, Path folder, Consumer<String> notes) throws IOException {
    WebhookReceiver webhook = new WebhookReceiver();
    return new Bench(plan, webhook, ServiceProcess.launch(plan, folder, webhook.address()), notes);
  }

  public Figures run() throws IOException, InterruptedException {
    notes.accept("Starting the service, and simulating " + plan.buildings + " buildings...");
    SimulatedFleet fleet = SimulatedFleet.simulate(plan.buildings, plan.seconds);

    try (Stations stations = new Stations(fleet)) {
      Instant began = stations.start(service.awaitStart(), plan.warmUp);
      Instant end = began.plusSeconds(SimulatedRecord.LEAD + plan.seconds);
      notes.accept(
          "The stations are sending. In %s s the ground shakes for %s s."
              .formatted(plan.warmUp + SimulatedRecord.LEAD, plan.seconds));
      Shaking shaking = watch(stations, began.plusSeconds(SimulatedRecord.LEAD), end);
      Map<String, Instant> assessed =
          worstLiveLag > HOPELESS_LAG ? Map.of() : awaitAssessments(end);
      long sent = stations.stop();
      long processed = awaitFrames(sent);
      problems.addAll(service.problems());
      // The monitor holds its last samples back, to see what follows them.
      List<WebhookReceiver.Delay> delays =
          webhook.delays(fleet, began, stations.sentUntil() - Nanos.PER_SECOND);
      double[] millis =
          latencies(delays, Long.MIN_VALUE).filter(Double::isFinite).sorted().toArray();
      long aftershock =
          Duration.between(began, end).plusSeconds(SimulatedRecord.AFTERSHOCK_DELAY).toNanos();
      int lost = delays.size() - millis.length;
      return new Figures(
          plan.buildings,
          plan.buildings * fleet.channels(),
          plan.seconds,
          sent == processed && lost == 0 && !shaking.lagStayed && problems.isEmpty(),
          sent,
          processed,
          delays.size(),
          lost,
          percentile(millis, 0.5),
          percentile(millis, 0.99),
          percentile(millis, 1),
          worstLiveLag,
          assessed.size(),
          secondsUntil(assessed, fleet::isWorstHit, end),
          secondsUntil(assessed, building -> true, end),
          latencies(delays, aftershock).max().orElse(Double.NaN),
          ProcessUsage.peakResidentMegabytes(service.handle())
              + ProcessUsage.peakResidentMegabytes(ProcessHandle.current()),
          shaking.serviceCores,
          shaking.loadCores,
          List.copyOf(problems));
    }
  }

  /** Of the crossings after a time of the run, in ms. */
  private static DoubleStream latencies(List<WebhookReceiver.Delay> delays, long after) {
    return delays.stream()
        .filter(delay -> delay.crossed() > after)
        .mapToDouble(WebhookReceiver.Delay::millis);
  }

  private Shaking watch(Stations stations, Instant start, Instant end)
      throws IOException, InterruptedException {
    service.metrics();
    Thread.sleep(Math.max(0, Duration.between(Instant.now(), start).toMillis()));
    Instant from = Instant.now();
    double serviceSeconds = ProcessUsage.processorSeconds(service.handle());
    double load = ProcessUsage.processorSeconds(ProcessHandle.current());
    Instant lastThird = end.minusMillis(1000L * plan.seconds / 3);
    boolean liveCaughtUp = false;
    boolean restCaughtUp = false;
    do {
      Thread.sleep(1000);
      MetricsScrape metrics = service.metrics();
      double live = Math.max(stations.lag(), metrics.lagOf("monitor", "alerts", "delivery"));
      worstLiveLag = Math.max(worstLiveLag, live);
      if (Instant.now().isAfter(lastThird)) {
        liveCaughtUp |= live < LIVE_LAG;
        restCaughtUp |= metrics.lagOf("archive", "dashboard") < OTHER_LAG;
      }
    } while (Instant.now().isBefore(end) && worstLiveLag <= HOPELESS_LAG);
    if (worstLiveLag > HOPELESS_LAG) {
      problems.add("the live path fell too far behind, and the run was broken off");
    }
    double seconds = Duration.between(from, Instant.now()).toNanos() / 1e9;
    problems.addAll(service.problems());
    return new Shaking(
        !liveCaughtUp || !restCaughtUp,
        (ProcessUsage.processorSeconds(service.handle()) - serviceSeconds) / seconds,
        (ProcessUsage.processorSeconds(ProcessHandle.current()) - load) / seconds);
  }

  /** When each building's earthquake got its verdict. */
  private Map<String, Instant> awaitAssessments(Instant end)
      throws IOException, InterruptedException {
    notes.accept("Waiting for the assessments...");
    Map<String, Instant> assessed = new HashMap<>();
    while (assessed.size() < plan.buildings
        && Instant.now().isBefore(end.plus(LONGEST_ASSESSING))) {
      Thread.sleep(2000);
      for (ServiceProcess.Listed event : service.events()) {
        if (event.start().isBefore(end) && !event.awaitingAssessment()) {
          assessed.putIfAbsent(event.building(), requireNonNull(event.assessedAt()));
        }
      }
    }
    return assessed;
  }

  private long awaitFrames(long sent) throws IOException, InterruptedException {
    Instant last = Instant.now().plus(LONGEST_DRAINING);
    long processed;
    do {
      Thread.sleep(1000);
      processed = service.metrics().framesProcessed();
    } while (processed < sent && Instant.now().isBefore(last));
    return processed;
  }

  private double secondsUntil(Map<String, Instant> assessed, IntPredicate which, Instant end) {
    return IntStream.range(0, plan.buildings)
        .filter(which)
        .mapToObj(building -> assessed.get(SimulatedFleet.idOf(building)))
        .mapToDouble(at -> at == null ? Double.NaN : Duration.between(end, at).toMillis() / 1e3)
        .max()
        .orElse(Double.NaN);
  }

  /** By the nearest rank. */
  private static double percentile(double[] sorted, double share) {
    return sorted.length == 0 ? Double.NaN : sorted[(int) Math.ceil(share * sorted.length) - 1];
  }

  @Override
  public void close() throws IOException, InterruptedException {
    try (webhook) {
      service.close();
    }
  }
}
