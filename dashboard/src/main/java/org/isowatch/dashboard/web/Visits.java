package org.isowatch.dashboard.web;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.isowatch.core.ageing.Inspection;
import org.isowatch.storage.catalogue.EventSummary;

/** What a building's inspections, the latest first, mean for its status. */
record Visits(List<Inspection> inspections) {

  /** A visit settles an event before it, unless a later assessment has brought news. */
  boolean settle(EventSummary event) {
    Instant assessed = event.assessedAt();
    return assessed != null
        && !event.awaitingAssessment()
        && inspections.stream()
            .anyMatch(
                visit ->
                    visit.outcome() == Inspection.Outcome.FIT
                        && visit.time().isAfter(event.start())
                        && visit.recorded().isAfter(assessed));
  }

  Optional<Inspection> lastFinished() {
    return inspections.stream()
        .filter(visit -> visit.outcome() != Inspection.Outcome.UNFINISHED)
        .findFirst();
  }

  boolean foundDefects() {
    return lastFinished()
        .filter(visit -> visit.outcome() == Inspection.Outcome.DEFECTS)
        .isPresent();
  }
}
