package org.isowatch.app;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.isowatch.core.testing.ApiClient;
import org.isowatch.core.waveform.Frame;
import org.isowatch.ingest.agent.FramePublisher;

/** A service as its stations and clients see it. It keeps its ports across a restart. */
abstract class LoopbackService implements AutoCloseable {
  final int port = Ports.free();
  final int kafkaPort = Ports.free();
  final URI address = URI.create("http://127.0.0.1:" + port + "/");
  final String kafka = "127.0.0.1:" + kafkaPort;
  final ApiClient api = new ApiClient(address);

  /** Sends frames as fast as the broker takes them. */
  void send(String building, List<Frame> frames) throws InterruptedException {
    try (FramePublisher publisher = FramePublisher.to(kafka, building, note -> {})) {
      frames.forEach(publisher::send);
      publisher.flush();
    }
  }

  /** A building's events, once there are some and all are assessed. */
  JsonNode assessedEvents(String building) {
    return await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () -> api.get("events?building=" + building).get("events"),
            events ->
                !events.isEmpty()
                    && !events.findValuesAsText("awaiting_assessment").contains("true"));
  }

  List<JsonNode> alerts(String building, String kind) {
    return api.get("alerts?building=" + building)
        .get("alerts")
        .valueStream()
        .filter(alert -> alert.get("kind").asText().equals(kind))
        .toList();
  }

  @Override
  public abstract void close();
}
