package org.isowatch.alerts.delivery;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Severity;
import org.isowatch.core.duty.ChannelReport;
import org.isowatch.core.duty.Delivery;
import org.isowatch.core.duty.DutyOrder;
import org.isowatch.core.reading.Alert;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * The entry point of delivery: takes alerts, assessments and duty orders, and sends the messages.
 * Taking the same again sends nothing more. Safe for use by several threads, and never waits for
 * the disk or the network.
 */
public final class Courier implements AutoCloseable {
  private static final Duration REVIEW_INTERVAL = Duration.ofMillis(500);
  private static final Duration SHUTDOWN_GRACE = Duration.ofSeconds(3);

  private final DeliverySettings settings;
  private final Surroundings surroundings;
  final Outbox outbox;
  final Digests digests;
  private final OutboxWriter writer;
  private final List<Dispatcher> dispatchers;
  private final List<WorkerThread> workers = new ArrayList<>();
  private final @Nullable Heartbeat heartbeat;

  /**
   * What delivery needs of the service around it.
   *
   * @param publicUrl where people reach the dashboard; without it messages have no link
   * @param buildings finds one by its id; alerts of any other are another process's to deliver
   * @param healthy whether the rest of the service works
   */
  public record Surroundings(
      @Nullable URI publicUrl,
      Function<String, Optional<Building>> buildings,
      BooleanSupplier healthy,
      InstantSource clock) {}

  private Courier(DeliverySettings settings, Path file, Surroundings surroundings) {
    this.settings = settings;
    this.surroundings = surroundings;
    OutboxFile store = new OutboxFile(file);
    MessageComposer composer = new MessageComposer(surroundings.publicUrl());
    outbox =
        new Outbox(
            settings,
            store.read(),
            composer,
            surroundings.clock(),
            building -> find(building).isPresent());
    writer = new OutboxWriter(outbox, store, surroundings.clock());
    dispatchers = outbox.queues().stream().map(queue -> new Dispatcher(outbox, queue)).toList();
    digests =
        new Digests(
            settings.recipients(), file.resolveSibling("digests.json"), surroundings, outbox);
    heartbeat =
        settings
            .watchdog()
            .map(watchdog -> new Heartbeat(watchdog, settings.heartbeatInterval(), this::isHealthy))
            .orElse(null);
  }

  /** Reads the outbox. No message leaves before {@link #catchUp}. */
  public static Courier open(DeliverySettings settings, Path file, Surroundings surroundings) {
    Courier courier = new Courier(settings, file, surroundings);
    courier.start();
    return courier;
  }

  private void start() {
    workers.add(new WorkerThread("outbox", outbox.changed(), repeating(writer::writeAndThrottle)));
    workers.add(new WorkerThread("escalation", new WakeSignal(), repeating(outbox::review)));
    if (heartbeat != null) {
      workers.add(new WorkerThread("heartbeat", new WakeSignal(), heartbeat));
    }
    dispatchers.forEach(Dispatcher::start);
    workers.forEach(WorkerThread::start);
  }

  private static WorkerThread.Step repeating(Runnable work) {
    return () -> {
      work.run();
      return REVIEW_INTERVAL;
    };
  }

  /**
   * Takes every order so far and the latest update of every alert, and sends what still matters.
   */
  public void catchUp(List<DutyOrder> orders, Collection<Alert> alerts) {
    outbox.catchUp(
        orders, alerts.stream().flatMap(alert -> notificationOf(alert).stream()).toList());
    alerts.stream().filter(alert -> notificationOf(alert).isPresent()).forEach(digests::accept);
    digests.start();
  }

  /** The alerts that were open when it last heard of them. */
  @ApiStatus.Internal
  public List<Alert> openAlerts() {
    return outbox.openAlerts();
  }

  public void accept(Alert alert) {
    notificationOf(alert)
        .ifPresent(
            notification -> {
              outbox.accept(notification);
              digests.accept(alert);
            });
  }

  /** Keeps the events that have been marked as no earthquake out of digests. The test may block. */
  @ApiStatus.Internal
  public void leaveOutOfDigests(Predicate<String> isMarked) {
    digests.leaveOut(isMarked);
  }

  /** Takes an event, with the time at which it was published. */
  public void accept(Event event, Instant time) {
    digests.accept(event, time);
    if (event.assessment() != null) {
      find(event.building()).ifPresent(building -> outbox.accept(event, time, building));
    }
  }

  private Optional<Building> find(String building) {
    return surroundings.buildings().apply(building);
  }

  public void obey(DutyOrder order) {
    outbox.apply(order);
  }

  /** Empty for another process's building, and for an alert too incomplete to be worded. */
  private Optional<Notification> notificationOf(Alert alert) {
    if (Stream.of(
                alert.id(),
                alert.building(),
                alert.kind(),
                alert.level(),
                alert.message(),
                alert.updatedAt(),
                alert.asOf())
            .anyMatch(Objects::isNull)
        || (alert.peak() != null && alert.peak().name() == null)
        || alert.level() == Severity.NONE) {
      return Optional.empty();
    }
    // The alerts of a building that has been removed are closed after its file has gone.
    return find(alert.building())
        .map(Notification.BuildingInfo::of)
        .or(() -> outbox.placeOf(alert.id()))
        .map(place -> Notification.of(alert, place));
  }

  /** Whether all that was taken so far is on disk. */
  public boolean isSaved() {
    return writer.isUpToDate() && digests.isSaved();
  }

  /**
   * What has become of messages since the last call. One that is sent is by now on disk as such.
   */
  public List<Delivery> takeHistory() {
    return writer.takeHistory();
  }

  /**
   * The state of each delivery channel. The heartbeat is listed as one, and so is an outbox in
   * trouble.
   */
  public ChannelReport report(String source) {
    List<ChannelReport.State> states = new ArrayList<>();
    outbox.states().forEach(state -> states.add(withUnknownBuildings(state)));
    states.addAll(digests.failures());
    if (heartbeat != null) {
      states.add(heartbeat.state());
    }
    String problem = problem().orElse(null);
    if (problem != null) {
      states.add(new ChannelReport.State("outbox", "outbox", false, 0, null, problem));
    }
    return new ChannelReport(
        source,
        states,
        settings.recipients().stream()
            .map(each -> new ChannelReport.Addressee(each.name(), each.deliveryChannel().name()))
            .toList(),
        surroundings.clock().instant());
  }

  /** A mistyped building would silence a route, yet a removed one must not stop the service. */
  private ChannelReport.State withUnknownBuildings(ChannelReport.State state) {
    for (Recipient recipient : settings.recipients()) {
      for (String building : recipient.buildings()) {
        if (state.error() == null
            && recipient.deliveryChannel().name().equals(state.name())
            && find(building).isEmpty()) {
          String error = recipient.name() + ": there is no building '" + building + "'";
          return new ChannelReport.State(
              state.name(), state.kind(), false, state.waiting(), state.lastSuccess(), error);
        }
      }
    }
    return state;
  }

  /** Whether a real alarm in the building is routed to anything but machinery. */
  public boolean tellsOfAlarmsIn(String building) {
    return settings.recipients().stream()
        .filter(recipient -> recipient.watches(building) && recipient.reachesPeople())
        .anyMatch(recipient -> recipient.kinds().contains(Alert.Kind.STRUCTURAL));
  }

  private Optional<String> problem() {
    boolean failing =
        dispatchers.stream().anyMatch(Dispatcher::isFailing)
            || workers.stream().anyMatch(WorkerThread::isFailing);
    return failing ? Optional.of("delivery has failed; the log says why") : writer.problem();
  }

  private boolean isHealthy() {
    return surroundings.healthy().getAsBoolean()
        && problem().isEmpty()
        && !outbox.reachesNobody()
        && !digests.isFailing();
  }

  @Override
  public void close() throws InterruptedException {
    for (Dispatcher dispatcher : dispatchers) {
      dispatcher.stop();
    }
    digests.stop();
    Instant deadline = Instant.now().plus(SHUTDOWN_GRACE);
    for (Dispatcher dispatcher : dispatchers) {
      dispatcher.finish(deadline);
    }
    for (WorkerThread worker : workers) {
      worker.stop();
    }
    writer.write();
  }
}
