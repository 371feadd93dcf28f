package org.isowatch.dashboard.api;

import io.vertx.core.http.HttpMethod;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.isowatch.core.access.Role;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.text.Phrasebook;
import org.isowatch.dashboard.access.ApiCall;
import org.isowatch.dashboard.access.Routes;
import org.isowatch.dashboard.fleet.BuildingState;
import org.isowatch.dashboard.fleet.Fleet;
import org.isowatch.dashboard.http.HttpError;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.catalogue.EarthquakeTable;
import org.isowatch.storage.catalogue.EventMark;
import org.isowatch.storage.catalogue.EventSummary;
import org.isowatch.storage.catalogue.HistoryTable;
import org.jspecify.annotations.Nullable;

/**
 * The routes by which an operator marks an event as no earthquake, or makes one from the archive.
 *
 * @param onChange is given an event whose mark has changed
 */
public record EventEditRoutes(
    Fleet fleet,
    Catalogue catalogue,
    Supplier<EventRequests> requests,
    Consumer<EventSummary> onChange) {
  private static final Duration SHORTEST = Duration.ofSeconds(10);

  /** As long as an event of the live path may be. */
  private static final Duration LONGEST = Duration.ofMinutes(15);

  /** An assessment also reads this much before its event. */
  private static final Duration LEAD = Duration.ofSeconds(30);

  private record MarkForm(@Nullable String name, @Nullable String reason) {}

  private record StretchForm(@Nullable String from, @Nullable String until) {}

  public void addTo(Routes routes) {
    routes.post("/events/:id/no-earthquake", Role.OPERATOR, this::mark);
    routes.add(
        HttpMethod.DELETE, Routes.API + "/events/:id/no-earthquake", Role.OPERATOR, this::unmark);
    routes.post("/buildings/:id/events", Role.OPERATOR, this::make);
  }

  private void mark(ApiCall call) {
    EventSummary event = event(call);
    MarkForm form = call.body(MarkForm.class);
    String reason = FormFields.required("reason", FormFields.note("reason", form.reason()));
    EventMark mark = new EventMark(Instant.now(), FormFields.name(call, form.name()), reason);
    Optional<String> objection = objectionTo(event);
    if (objection.isPresent()) {
      throw new HttpError(
          409,
          Phrasebook.beside(EventEditRoutes.class, call.language().code()).say(objection.get()));
    }
    if (!catalogue.marks().mark(event, mark)) {
      throw new HttpError(
          409,
          Phrasebook.beside(EventEditRoutes.class, call.language().code()).say("mark.changed"));
    }
    call.audit("mark-event", event.id() + ": " + reason);
    changed(call);
  }

  /** A sentence typed at a desk must not stand in for a look at a building that may be damaged. */
  private Optional<String> objectionTo(EventSummary event) {
    if (event.drill()) {
      return Optional.of("mark.drill");
    }
    if (event.awaitingAssessment()
        || catalogue.alerts().open(event.building()).stream()
            .anyMatch(alert -> event.id().equals(alert.event()))) {
      return Optional.of("mark.unassessed");
    }
    if (event.verdict() == Verdict.OK
        || catalogue.history().inspections(event.building()).stream()
            .anyMatch(visit -> HistoryTable.closes(visit, event))) {
      return Optional.empty();
    }
    if (event.verdict() != Verdict.UNKNOWN || event.liveLevel().exceeds(Severity.WATCH)) {
      return Optional.of("mark.uninspected");
    }
    EarthquakeTable earthquakes = catalogue.earthquakes();
    boolean feltElsewhere =
        earthquakes.find(event.id()).stream()
            .flatMap(earthquake -> earthquakes.membersOf(earthquake.id()).stream())
            .anyMatch(other -> !other.event().building().equals(event.building()));
    return feltElsewhere ? Optional.of("mark.felt-elsewhere") : Optional.empty();
  }

  private void unmark(ApiCall call) {
    String id = event(call).id();
    catalogue.marks().unmark(id);
    call.audit("unmark-event", id);
    changed(call);
  }

  private void changed(ApiCall call) {
    EventSummary event = event(call);
    onChange.accept(event);
    call.json(event);
  }

  private EventSummary event(ApiCall call) {
    EventSummary event =
        catalogue
            .events()
            .find(call.id())
            .orElseThrow(() -> HttpError.notFound("event", call.id()));
    call.requireVisible(event.building(), "event", call.id());
    return event;
  }

  private void make(ApiCall call) {
    BuildingState state = fleet.require(call);
    String building = state.building().id();
    Phrasebook words = Phrasebook.beside(EventEditRoutes.class, call.language().code());
    StretchForm form = call.body(StretchForm.class);
    Instant from = FormFields.time("from", form.from());
    Instant until = FormFields.time("until", form.until());
    if (from.isBefore(Instant.EPOCH) || until.isAfter(Instant.now())) {
      throw new HttpError(400, words.say("make.not-past"));
    }
    Duration length = Duration.between(from, until);
    if (length.compareTo(SHORTEST) < 0 || length.compareTo(LONGEST) > 0) {
      throw new HttpError(400, words.say("make.length"));
    }
    String id = Event.idOf(building, from);
    // The same motion must not be counted twice in the bearings' life.
    Optional<String> taken =
        catalogue
            .events()
            .find(id)
            .map(EventSummary::id)
            .or(
                () ->
                    catalogue.earthquakes().countedEventBetween(building, from.minus(LEAD), until));
    if (taken.isPresent()) {
      throw new HttpError(409, words.say("make.taken", taken.get()));
    }
    Reading latest = state.reading();
    if (!requests.get().send(building, from, until, latest != null && latest.simulated())) {
      throw new HttpError(503, words.say("make.unconfirmed"));
    }
    call.audit("make-event", id + " until " + until);
    call.request().response().setStatusCode(202);
    call.json(Map.of("id", id));
  }
}
