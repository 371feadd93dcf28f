package org.isowatch.app.service;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.isowatch.core.building.Building;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.text.Language;
import org.isowatch.dashboard.web.Concern;
import org.isowatch.dashboard.web.Logbook;
import org.isowatch.storage.catalogue.AlertTable;

/** Keeps a building's ageing alerts equal to its concerns. Telling an update twice does no harm. */
record AgeingAlerts(Logbook logbook, Consumer<Alert> sink) {

  void review(Building building, Instant now) {
    AlertTable table = logbook.catalogue().alerts();
    List<Concern> concerns = logbook.concerns(building, now);
    boolean simulated = logbook.catalogue().history().standing(building.id()).simulated();
    for (Concern concern : concerns) {
      List<Alert> told = table.history(concern.id());
      Alert last = told.isEmpty() ? null : told.get(told.size() - 1);
      if (last == null || !last.isOpen()) {
        sink.accept(
            new Alert(
                concern.id(),
                building.id(),
                Alert.Kind.AGEING,
                concern.check(),
                null,
                null,
                concern.level(),
                Alert.State.OPEN,
                last == null ? 1 : last.update() + 1,
                concern.words().apply(Language.ENGLISH),
                null,
                last == null ? now : last.raisedAt(),
                now,
                now,
                simulated,
                null,
                false,
                false,
                Map.of(Language.RUSSIAN.code(), concern.words().apply(Language.RUSSIAN))));
      }
    }
    for (Alert open : table.open(building.id())) {
      if (open.kind() == Alert.Kind.AGEING
          && concerns.stream().noneMatch(concern -> concern.id().equals(open.id()))) {
        sink.accept(open.inState(Alert.State.CLOSED, now));
      }
    }
  }
}
