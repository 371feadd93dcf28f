package org.isowatch.app.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.isowatch.alerts.rules.AlertBuilder;
import org.isowatch.core.building.Severity;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.waveform.Nanos;
import org.junit.jupiter.api.Test;

class WebhookReceiverTest {
  @Test
  void crossingOvertakenByAWorseOneCountsAndOneNeverToldIsLost() throws Exception {
    Instant began = Instant.now().minusSeconds(10);
    SimulatedFleet city =
        new SimulatedFleet(
            1,
            List.of(
                new SimulatedRecord(
                    List.of(),
                    List.of(
                        new SimulatedRecord.Crossing("drift", Severity.WATCH, Nanos.ofSeconds(2)),
                        new SimulatedRecord.Crossing("drift", Severity.WARNING, Nanos.ofSeconds(5)),
                        new SimulatedRecord.Crossing(
                            "drift", Severity.ALARM, Nanos.ofSeconds(6))))));
    Instant asOf = began.plusSeconds(5);
    Alert warning =
        new AlertBuilder(
                Alert.Kind.STRUCTURAL,
                "a",
                SimulatedFleet.idOf(0),
                "drift",
                Severity.WARNING,
                language -> "Перекос")
            .simulated(true)
            .build(asOf, asOf);
    try (WebhookReceiver hook = new WebhookReceiver()) {
      HttpRequest request =
          HttpRequest.newBuilder(hook.address())
              .POST(HttpRequest.BodyPublishers.ofString(Json.write(Map.of("alert", warning))))
              .build();
      assertThat(
              HttpClient.newHttpClient()
                  .send(request, HttpResponse.BodyHandlers.discarding())
                  .statusCode())
          .isEqualTo(204);

      List<WebhookReceiver.Delay> delays = hook.delays(city, began, Long.MAX_VALUE);

      assertThat(delays.get(1).millis()).isGreaterThanOrEqualTo(5000);
      assertThat(delays.get(0).millis() - delays.get(1).millis()).isCloseTo(3000, within(0.001));
      assertThat(delays.get(2).millis()).isNaN();
    }
  }
}
