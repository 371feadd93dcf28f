package org.isowatch.analytics.response;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.analytics.rows.Trigger;
import org.isowatch.core.building.Building;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.RunningSpectra;
import org.isowatch.core.reading.StandingFault;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * The live path of one building: frames in, readings out, in bounded memory. What it reports
 * depends only on the samples, not on how they were cut into frames, how often they were sent or
 * how fast they came. Not safe for use by several threads.
 */
public final class BuildingMonitor {
  /** A monitor that has seen this much data is in the same state as one that has seen it all. */
  public static final Duration WARM_UP = Duration.ofSeconds(40);

  /** An assessment needs the data from this long before an event's start. */
  public static final Duration LEAD = Duration.ofNanos(Trigger.POST_EVENT);

  /** Longer shaking goes on as a new event, which bounds the memory of an assessment. */
  public static final Duration LONGEST_EVENT = Duration.ofMinutes(15);

  /** Hears what the monitor finds, on the thread that feeds it. */
  public interface Listener {
    void onReading(Reading reading);

    default void onSpectra(RunningSpectra spectra) {}

    /** Spectra are most of the work, and are computed only for a listener that asks. */
    default boolean wantsSpectra() {
      return false;
    }

    /**
     * True for one reading a second in an event, not five. The reading of a new level, or of the
     * event's end, still comes at once.
     */
    default boolean isCrowded() {
      return false;
    }

    /** True to put off the work on spectra, by half a minute at most. They come out the same. */
    default boolean isBehind() {
      return false;
    }

    /** False to pass over the spectra that are due now. Those at an event's end come regardless. */
    default boolean hasTimeForSpectra() {
      return true;
    }
  }

  private final Building building;
  private final Listener listener;
  private final Set<String> channels = new HashSet<>();

  private final StandingFaults standing;
  private @Nullable Timeline timeline;
  private long instrumentChange;

  public BuildingMonitor(Building building, Listener listener) {
    this(building, listener, List.of());
  }

  /** Leaves out the channels whose faults an earlier monitor found, until something clears them. */
  @ApiStatus.Internal
  public BuildingMonitor(Building building, Listener listener, List<StandingFault> known) {
    this.standing = new StandingFaults(building, known);
    this.building = building;
    this.listener = listener;
    new ChannelLayout(building).channels().forEach(sensor -> channels.add(sensor.channel()));
  }

  /** Takes a frame, with the wall-clock time of its arrival, which readings pass on. */
  public void accept(Frame frame, Instant received) {
    accept(frame, new FrameArrival(received, frame.simulated(), false));
  }

  /** Takes a frame that was reported before a restart: it opens no event and gives no reading. */
  public void warmUp(Frame frame) {
    accept(frame, new FrameArrival(Instant.EPOCH, frame.simulated(), true));
  }

  /** The faults that shaking has shown, and that nothing has cleared. */
  @ApiStatus.Internal
  public List<StandingFault> standingFaults() {
    return standing.all();
  }

  /** Replaces them. A channel that loses its fault is back in use from the next event on. */
  @ApiStatus.Internal
  public void setStandingFaults(List<StandingFault> faults) {
    standing.replace(faults);
  }

  /** Whether an event is open, or interrupted and able to go on. */
  public boolean isInEvent() {
    return timeline != null && timeline.isInEvent();
  }

  /**
   * The data has stopped: reports an open event as ended. If the data resumes where it left off,
   * the same event goes on.
   */
  public void interrupt() {
    if (timeline != null) {
      timeline.interrupt();
    }
  }

  private void accept(Frame frame, FrameArrival arrival) {
    List<Trace> traces = new ArrayList<>(frame.traces());
    traces.removeIf(trace -> !channels.contains(trace.channel()));
    traces.sort(Comparator.comparingLong(Trace::start));
    if (traces.isEmpty()) {
      return;
    }
    long start = traces.get(0).start();
    if (timeline == null || (start >= instrumentChange && !isInEvent())) {
      restartAt(traces, arrival);
    } else {
      follow(requireNonNull(timeline), traces, arrival);
    }
  }

  private void follow(Timeline current, List<Trace> traces, FrameArrival arrival) {
    List<Trace> onNewClock = current.accept(traces, arrival);
    if (!onNewClock.isEmpty()) {
      restartAt(onNewClock, arrival);
    }
  }

  private void restartAt(List<Trace> traces, FrameArrival arrival) {
    interrupt();
    Instant start = Nanos.toInstant(traces.get(0).start());
    instrumentChange =
        building.sensors().stream()
            .flatMap(sensor -> Stream.of(sensor.from(), sensor.until()))
            .filter(
                time ->
                    time != null
                        && time.isAfter(start)
                        && time.isBefore(start.plus(Duration.ofDays(36_500))))
            .mapToLong(Nanos::of)
            .min()
            .orElse(Long.MAX_VALUE);
    ChannelLayout layout = new ChannelLayout(building.asOf(start));
    List<Trace> inService = traces.stream().filter(trace -> layout.has(trace.channel())).toList();
    if (inService.isEmpty()) {
      timeline = null;
      return;
    }
    Timeline fresh = new Timeline(layout, inService.get(0).start(), arrival, listener, standing);
    timeline = fresh;
    fresh.accept(inService, arrival);
  }
}
