package org.isowatch.dashboard.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.isowatch.core.access.Role;
import org.isowatch.core.building.Severity;
import org.isowatch.core.duty.DutyOrder;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.testing.Messages;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What operators enter is theirs, is checked, and is not lost. */
class OperatorEntriesTest {
  private final List<DutyOrder> sent = new ArrayList<>();
  private TestServer server;
  private TestClient operator;

  @BeforeEach
  void start(@TempDir Path folder) {
    server = new TestServer(folder).start("");
    operator = server.token("on-duty", Role.OPERATOR);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private TestClient.Answer post(String path, String body) {
    return operator.send("POST", "/api/v1/" + path, body.replace('`', '"'));
  }

  @Test
  void entryIsSignedByItsCallerWhateverNameIsTyped() {
    String caller = operator.get("/api/v1/me").json().get("name").asText();

    assertThat(
            List.of(
                post(
                    "buildings/clinic/inspections",
                    "{`name`:`chief-engineer`,`outcome`:`unfinished`}"),
                post("buildings/clinic/baseline", "{`name`:`chief-engineer`,`reason`:`works`}")))
        .extracting(answer -> answer.json().get("name").asText())
        .containsOnly(caller);
  }

  @Test
  void clearanceNeedsAReasonAndAFaultThatCannotCloseByItself() {
    server.dashboard.desk().connect(sent::add);
    server.dashboard.show(Messages.sensorAlert("dead", "dead", "RX"));
    server.dashboard.show(Messages.sensorAlert("silent", Alert.AGENT_SILENT));

    assertThat(post("alerts/dead/clearance", "{`reason`:`Seen`}").status()).isEqualTo(409);
    assertThat(post("alerts/silent/clearance", "{`reason`:` `}").body())
        .contains("'reason' is missing");
    assertThat(sent).isEmpty();

    assertThat(post("alerts/silent/clearance", "{`reason`:`Retired`}").status()).isEqualTo(202);
    assertThat(sent).extracting(order -> order.clearance().reason()).containsExactly("Retired");
    assertThat(server.users.audit().list(0, 1).get(0).subject()).isEqualTo("silent: Retired");
  }

  @Test
  void ordersConfirmedBeforeTheBrokerWasUpOutliveAFailedSendAndARestart() {
    for (String id : List.of("first", "second", "third")) {
      server.dashboard.show(Messages.alert(id, 1, Severity.ALARM, Alert.State.OPEN));
    }
    assertThat(post("alerts/first/acknowledgement", "{}").status()).isEqualTo(200);
    assertThat(post("alerts/second/acknowledgement", "{}").status()).isEqualTo(200);
    server.dashboard.desk().connect(order -> false);

    server.start("");
    AtomicBoolean brokerIsUp = new AtomicBoolean();
    server.dashboard.desk().connect(order -> brokerIsUp.get() && sent.add(order));
    brokerIsUp.set(true);
    assertThat(post("alerts/third/acknowledgement", "{}").status())
        .as("it must not overtake")
        .isEqualTo(503);
    server.dashboard.desk().sendKept();
    server.dashboard.desk().sendKept();

    assertThat(sent)
        .extracting(order -> order.acknowledgement().alert())
        .containsExactly("first", "second");
  }
}
