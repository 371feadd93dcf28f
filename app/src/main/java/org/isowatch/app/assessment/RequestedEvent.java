package org.isowatch.app.assessment;

import java.util.List;
import org.isowatch.app.archive.BuildingArchive;
import org.isowatch.app.archive.LateShaking;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.LiveSummary;

/** The event that an operator asks for, whether or not its shaking would trigger one. */
final class RequestedEvent {
  private RequestedEvent() {}

  /**
   * A late event with no live peaks. Its assessment adds them, and the rest of any shaking that the
   * stretch cuts; without samples it is unknown, and says so.
   */
  static Event of(LateShaking stretch, BuildingArchive archive) {
    LiveSummary none = LiveSummary.of(List.of(), archive.file().building().isolation().size());
    String id = Event.idOf(stretch.building(), stretch.from());
    boolean simulated = stretch.simulated() || archive.isSimulated();
    return new Event(
            id,
            stretch.building(),
            stretch.from(),
            stretch.to(),
            stretch.to(),
            simulated,
            none,
            null,
            null)
        .markedLate();
  }
}
