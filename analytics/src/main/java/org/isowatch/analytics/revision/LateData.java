package org.isowatch.analytics.revision;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isowatch.analytics.response.BuildingMonitor;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;

/** One building's ended events, and which of them have gained data since they were assessed. */
public final class LateData {
  private static final int MOST_REMEMBERED = 500;

  private final Map<String, ReportedEvent> ended = new LinkedHashMap<>();
  private final Map<String, ReportedEvent> due = new LinkedHashMap<>();
  private Instant latestEnd = Instant.MIN;

  /** Takes note of an ended event; false if a later end of it is known already. */
  public synchronized boolean remember(ReportedEvent notice) {
    ReportedEvent known = ended.get(notice.event().id());
    if (known != null && known.event().asOf().isAfter(notice.event().asOf())) {
      return false;
    }
    ended.put(notice.event().id(), notice);
    latestEnd = Collections.max(List.of(latestEnd, notice.event().asOf()));
    if (ended.size() > MOST_REMEMBERED) {
      ended.remove(ended.keySet().iterator().next());
    }
    return true;
  }

  /** Backlog may also hold the rest of an event that ended only because its data stopped. */
  public synchronized void accept(Frame frame, long offset, boolean backlog) {
    Instant first =
        Nanos.toInstant(frame.traces().stream().mapToLong(Trace::start).min().orElseThrow());
    if (!backlog && first.isAfter(latestEnd)) {
      return;
    }
    Instant last = Nanos.toInstant(frame.lastSampleTime());
    for (ReportedEvent notice : ended.values()) {
      Event event = notice.event();
      Instant reach = backlog ? event.start().plus(BuildingMonitor.LONGEST_EVENT) : event.asOf();
      if (offset > notice.frameOffset()
          && !first.isAfter(reach)
          && last.isAfter(event.start().minus(BuildingMonitor.LEAD))) {
        due.put(event.id(), ReportedEvent.partial(event, offset));
      }
    }
  }

  /** The events to assess again, each once. */
  public synchronized List<ReportedEvent> takeDue() {
    List<ReportedEvent> taken =
        due.values().stream()
            .map(
                notice ->
                    ReportedEvent.partial(
                        ended.getOrDefault(notice.event().id(), notice).event(),
                        notice.frameOffset()))
            .toList();
    due.clear();
    return taken;
  }
}
