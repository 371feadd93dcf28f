package org.isowatch.dashboard.web;

import java.net.URI;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.isowatch.core.duty.Acknowledgement;
import org.isowatch.core.duty.ChannelReport;
import org.isowatch.core.duty.Delivery;
import org.isowatch.core.duty.DutyOrder;
import org.isowatch.dashboard.access.Routes;
import org.isowatch.dashboard.api.AlertRoutes;
import org.isowatch.dashboard.api.ClearanceRoutes;
import org.isowatch.dashboard.api.DeliveryRoutes;
import org.isowatch.dashboard.api.MaintenanceRoutes;
import org.isowatch.dashboard.cap.CapRoutes;
import org.isowatch.dashboard.fleet.DeliveryReports;
import org.isowatch.dashboard.fleet.Fleet;
import org.isowatch.dashboard.fleet.LivePush;
import org.isowatch.dashboard.http.HttpError;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.catalogue.DutyTable;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** Passes the duty operator's orders on to delivery, and shows what became of the messages. */
public final class DutyDesk {
  private final Fleet fleet;
  private final Catalogue catalogue;
  private final LivePush push;
  private final Supplier<URI> publicUrl;
  private final DeliveryReports reports = new DeliveryReports();
  private final Object sendingKept = new Object();
  private volatile boolean mayHaveKept = true;
  private volatile @Nullable Line line;

  /** The way to delivery, which may be another process. */
  public interface Line {
    /** Returns whether the order is known to be on its way. */
    boolean send(DutyOrder order);
  }

  DutyDesk(Fleet fleet, Catalogue catalogue, LivePush push, Supplier<URI> publicUrl) {
    this.fleet = fleet;
    this.catalogue = catalogue;
    this.push = push;
    this.publicUrl = publicUrl;
  }

  void addTo(Routes routes) {
    new AlertRoutes(fleet, catalogue, this::submit).addTo(routes);
    new ClearanceRoutes(fleet, catalogue.alerts(), this::submit).addTo(routes);
    new MaintenanceRoutes(fleet, catalogue.duty(), this::submit).addTo(routes);
    new DeliveryRoutes(reports, this::submit).addTo(routes);
    new CapRoutes(fleet, catalogue.alerts(), publicUrl).addTo(routes);
  }

  /** The pages are served before the broker is up. What was ordered meanwhile goes now. */
  public void connect(Line toDelivery) {
    synchronized (this) {
      line = toDelivery;
    }
    sendKept();
  }

  /**
   * Sends the orders that were confirmed while there was no line, oldest first. Each stays in the
   * catalogue until the broker has it, so this is to be called again and again.
   */
  @ApiStatus.Internal
  public void sendKept() {
    synchronized (sendingKept) {
      Line open = line;
      while (open != null && mayHaveKept) {
        DutyOrder oldest = catalogue.unsentOrders().oldest().orElse(null);
        if (oldest == null) {
          mayHaveKept = false;
        } else if (open.send(oldest)) {
          catalogue.unsentOrders().removeOldest();
        } else {
          return;
        }
      }
    }
  }

  private synchronized Optional<Line> lineOrKeep(DutyOrder order) {
    if (line == null) {
      catalogue.unsentOrders().add(order);
    }
    return Optional.ofNullable(line);
  }

  private void submit(DutyOrder order) {
    // An order must not overtake a kept one, as a window's end would its start.
    if (!lineOrKeep(order).map(open -> !mayHaveKept && open.send(order)).orElse(true)) {
      throw new HttpError(
          503, "The broker did not confirm this, so it may not take effect. Try again.");
    }
    show(order);
  }

  /** Takes an order that was given here or at another dashboard. */
  public void show(DutyOrder order) {
    DutyTable table = catalogue.duty();
    Acknowledgement seen = order.acknowledgement();
    if (seen != null && table.save(seen)) {
      push.sendAbout(seen.building(), "acknowledgement", seen);
    }
    Optional.ofNullable(order.window()).ifPresent(window -> table.save(window, false));
    Optional.ofNullable(order.cancellation()).ifPresent(window -> table.save(window, true));
    Optional.ofNullable(order.test()).ifPresent(table::save);
  }

  public void show(Delivery delivery) {
    if (catalogue.duty().save(delivery)) {
      // No building has an empty id, so a test is sent only to those who see all.
      push.sendAbout(Objects.requireNonNullElse(delivery.building(), ""), "delivery", delivery);
    }
  }

  public void show(ChannelReport report) {
    reports.update(report);
    push.sendToEach("channels", reports::viewFor);
  }

  /** Writes to disk all that it has been shown. */
  public void flush() {
    catalogue.sync();
  }
}
