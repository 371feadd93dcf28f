package org.isowatch.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.isowatch.compatibility.JavaProcess.PATIENCE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.service.Frames;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Recording;
import org.isowatch.ingest.agent.Agent;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's service and agent start on each release's data folder and spool, and carry on. */
class UpgradeTest {
  private static final String EVENTS = "isowatch.events";

  private ReleasedData release;
  private ReleasedData.Facts facts;
  private RunningService service;

  @ParameterizedTest
  @MethodSource("org.isowatch.compatibility.ReleasedData#archives")
  void carriesOnWhereTheReleaseStopped(Path archive, @TempDir Path folder) throws IOException {
    release = ReleasedData.unpack(archive, folder);
    facts = release.facts();
    try (RunningService started = new RunningService(release.folder(), "")) {
      service = started;
      ApiCaller api = new ApiCaller(service.dashboard, facts.token());

      answersAsTheReleaseDid(api);
      new ApiCaller(service.dashboard, "").post("login", ReleasedData.LOGIN);
      monitorResumesFromItsCommit();
      assessesWhenTheReleaseAsks();
      agentSendsItsSpoolWithItsLogin();
      assertThat(
              api.fetch("/metrics")
                  .body()
                  .lines()
                  .filter(line -> line.startsWith("isowatch_records_set_aside_total")))
          .isNotEmpty()
          .allMatch(line -> line.endsWith(" 0.0"));
      api.fetch("/health");
    }
  }

  private void answersAsTheReleaseDid(ApiCaller api) throws IOException {
    List<String> losses = new ArrayList<>();
    JsonTrees.read(release.file("answers.json"))
        .forEachEntry(
            (route, released) -> {
              JsonNode today = api.answerTo(route);
              if (route.equals("alerts")) {
                dropNewAlerts((ArrayNode) today.get("alerts"), released.get("alerts"));
              }
              if (released.has("limits")) {
                dropNewKindsOfCheck((ArrayNode) today.get("limits"), released.get("limits"));
                correctShearLimits(released.get("limits"));
                correctClauses(released.get("limits"));
              }
              losses.addAll(JsonTrees.losses(route + " ", released, today));
            });
    assertThat(losses).isEmpty();
  }

  /** Time alone raises some, such as the reminder of an inspection. */
  private static void dropNewAlerts(ArrayNode today, JsonNode released) {
    List<JsonNode> ids = released.valueStream().map(entry -> entry.required("id")).toList();
    today.removeIf(entry -> !ids.contains(entry.get("id")));
  }

  /** A release may add kinds of check. The limits of the released kinds must all stay the same. */
  private static void dropNewKindsOfCheck(ArrayNode today, JsonNode released) {
    List<JsonNode> kinds = released.valueStream().map(entry -> entry.required("name")).toList();
    today.removeIf(entry -> !kinds.contains(entry.get("name")));
  }

  /**
   * 0.1.0 wrongly held a shear to the capacity times the ductility factor, here 4,000 kN times 1.5.
   */
  private static void correctShearLimits(JsonNode released) {
    released
        .valueStream()
        .filter(
            entry ->
                entry.required("name").asText().equals("storey-shear")
                    && entry.required("limit").asDouble() == 6e6)
        .forEach(entry -> ((ObjectNode) entry).put("limit", 4e6));
  }

  /** 0.1.0 cited these clauses for limits that they do not set. */
  private static void correctClauses(JsonNode released) {
    List<String> miscited = List.of("SN KR 20-03:2025, 6.2.2", "SN KR 20-03:2025, 8.1.2, 8.7.3");
    released
        .valueStream()
        .filter(entry -> miscited.contains(entry.required("clause").asText()))
        .forEach(entry -> ((ObjectNode) entry).put("clause", ""));
  }

  /** The agent's report lies behind the old frames, so the monitor has read those by then. */
  private void monitorResumesFromItsCommit() throws IOException {
    sendAgain(ReleasedData.FRAMES, message -> message.headers().containsKey("health"));
    await().atMost(PATIENCE).until(() -> !newMessages("isowatch.agents").isEmpty());

    assertThat(newMessages("isowatch.readings")).extracting(TopicMessage::offset).isEmpty();
    assertThat(newMessages(EVENTS)).extracting(TopicMessage::headers).isEmpty();
  }

  /** An assessment names the frame offset of the request that it answers. */
  private void assessesWhenTheReleaseAsks() throws IOException {
    TopicMessage ending =
        sendAgain(
            EVENTS,
            message ->
                message.headers().containsKey("frame-offset")
                    && JsonTrees.parse(message.value()).hasNonNull("end"));
    awaitAssessment(ending.headers().get("frame-offset"));

    TopicMessage backlog = sendAgain("isowatch.late-shaking", message -> true);
    awaitAssessment(JsonTrees.parse(backlog.value()).get("frame_offset").asText());
  }

  private void awaitAssessment(String frameOffset) {
    await()
        .atMost(PATIENCE)
        .until(
            () ->
                newMessages(EVENTS).stream()
                    .anyMatch(message -> frameOffset.equals(message.headers().get("answers"))));
  }

  private void agentSendsItsSpoolWithItsLogin() throws IOException {
    JsonNode spooled = JsonTrees.read(release.file("contents.json")).get("spool");
    Files.createDirectory(release.file("watched"));
    try (Agent unused =
        RunningService.startAgent(release.folder(), service.stationAddress, "{folder: watched}")) {
      await()
          .atMost(PATIENCE)
          .untilAsserted(() -> assertThat(StoredContents.summary(newBacklog())).isEqualTo(spooled));
    }
  }

  private Recording newBacklog() {
    List<Frame> frames =
        newMessages(ReleasedData.FRAMES).stream()
            .filter(message -> message.headers().containsKey("backlog"))
            .map(message -> Frames.in(message.asConsumed()))
            .toList();
    return new Recording(
        frames.stream().flatMap(frame -> frame.traces().stream()).toList(),
        true,
        frames.stream().allMatch(Frame::simulated));
  }

  private TopicMessage sendAgain(String topic, Predicate<TopicMessage> wanted) throws IOException {
    TopicMessage message =
        release.messages().stream()
            .filter(each -> each.topic().equals(topic))
            .filter(wanted)
            .findFirst()
            .orElseThrow();
    try (Publisher publisher = new Publisher(service.cluster)) {
      publisher.send(message.asProduced());
      publisher.flush();
    }
    return message;
  }

  private List<TopicMessage> newMessages(String topic) {
    return TopicMessage.readFrom(service.cluster, topic, facts.endOffsets().get(topic));
  }
}
