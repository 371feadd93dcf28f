package org.isowatch.dashboard.cap;

import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import javax.xml.stream.XMLStreamException;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.text.Language;
import org.isowatch.dashboard.access.ApiCall;
import org.isowatch.dashboard.access.Routes;
import org.isowatch.dashboard.api.AlertRoutes;
import org.isowatch.dashboard.fleet.BuildingState;
import org.isowatch.dashboard.fleet.Fleet;
import org.isowatch.dashboard.http.HttpError;
import org.isowatch.storage.catalogue.AlertTable;
import org.isowatch.storage.catalogue.Selection;

/** Alerts in CAP, and the Atom feed (RFC 4287) from which other agencies find them. */
public record CapRoutes(Fleet fleet, AlertTable alerts, Supplier<URI> publicUrl) {
  private static final int ENTRIES = 1000;
  private static final String ATOM = "http://www.w3.org/2005/Atom";

  public void addTo(Routes routes) {
    routes.get("/cap.atom", this::feed);
    routes.get("/alerts/:id/cap.xml", this::message);
  }

  private void message(ApiCall call) {
    List<Alert> updates = AlertRoutes.updatesOf(call, alerts);
    int latest = updates.get(updates.size() - 1).update();
    int wanted = call.number("update", latest, 1, latest);
    Alert alert =
        updates.stream()
            .filter(one -> one.update() == wanted)
            .findFirst()
            .orElseThrow(() -> HttpError.notFound("update", Integer.toString(wanted)));
    call.file(
        alert.id() + ".xml", CapMessage.MEDIA_TYPE, true, messageOf(alert, updates).document());
  }

  private CapMessage messageOf(Alert alert, List<Alert> updates) {
    return new CapMessage(
        alert,
        updates.stream().filter(other -> other.update() < alert.update()).toList(),
        fleet.find(alert.building()).map(BuildingState::building).orElse(null),
        publicUrl.get());
  }

  private void feed(ApiCall call) {
    Language language = call.language();
    Selection selection = call.selection();
    fleet.requireKnown(call.query("building"), () -> alerts.select(selection, 0, 1));
    List<Alert> latest = alerts.select(selection, null, Alert.Kind.STRUCTURAL, 0, ENTRIES);
    Instant updated =
        latest.stream().map(Alert::updatedAt).max(Instant::compareTo).orElse(Instant.EPOCH);
    String self = addressOf("/cap.atom");
    XmlWriter.Content feed =
        xml -> {
          xml.text("id", self);
          xml.text("title", "isowatch");
          xml.text("updated", updated.toString());
          xml.element("author", author -> author.text("name", "isowatch"));
          xml.link("self", "application/atom+xml", self);
          for (Alert alert : latest) {
            xml.element("entry", entry -> writeEntry(entry, alert, language));
          }
        };
    call.file("cap.atom", "application/atom+xml", true, XmlWriter.document("feed", ATOM, feed));
  }

  private void writeEntry(XmlWriter xml, Alert alert, Language language) throws XMLStreamException {
    String address = addressOf("/alerts/" + alert.id() + "/cap.xml?update=" + alert.update());
    // Only a verdict's title needs the past, which would be slow to read for a whole feed.
    List<Alert> updates = alert.peak() == null ? alerts.history(alert.id()) : List.of();
    xml.text("id", address);
    xml.text("title", messageOf(alert, updates).headline(language));
    xml.text("updated", alert.updatedAt().toString());
    xml.link("alternate", CapMessage.MEDIA_TYPE, address);
  }

  private String addressOf(String path) {
    return publicUrl.get().resolve(Routes.API) + path;
  }
}
