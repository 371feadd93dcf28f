package org.isowatch.dashboard.api;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import org.isowatch.core.access.Role;
import org.isowatch.core.duty.ChannelReport;
import org.isowatch.core.duty.DutyOrder;
import org.isowatch.core.duty.TestMessage;
import org.isowatch.dashboard.access.ApiCall;
import org.isowatch.dashboard.access.Routes;
import org.isowatch.dashboard.fleet.DeliveryReports;
import org.isowatch.dashboard.http.HttpError;
import org.jspecify.annotations.Nullable;

/** The state of the delivery channels, and the test message. */
public record DeliveryRoutes(DeliveryReports reports, Consumer<DutyOrder> orders) {

  private record Request(@Nullable String recipient) {}

  public void addTo(Routes routes) {
    routes.get("/channels", call -> call.json(reports.viewFor(call.caller())));
    routes.post("/test-message", Role.OPERATOR, this::test);
  }

  private void test(ApiCall call) {
    if (!call.caller().seesAll()) {
      throw new HttpError(403, "Only a user who sees every building may send a test message.");
    }
    String recipient = call.body(Request.class).recipient();
    List<ChannelReport.Addressee> known = reports.viewFor(call.caller()).recipients();
    if (known.isEmpty()) {
      throw new HttpError(
          409, "No recipient is set up. Add one under 'delivery' in the file of --config.");
    }
    if (recipient != null && known.stream().noneMatch(one -> one.name().equals(recipient))) {
      throw HttpError.notFound("recipient", recipient);
    }
    TestMessage test = new TestMessage("test-" + UUID.randomUUID(), recipient, Instant.now());
    orders.accept(DutyOrder.of(test));
    call.audit("test-message", Objects.requireNonNullElse(recipient, "all recipients"));
    call.request().response().setStatusCode(202);
    call.json(Map.of("id", test.id()));
  }
}
