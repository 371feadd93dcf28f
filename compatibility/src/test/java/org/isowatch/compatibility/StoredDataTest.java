package org.isowatch.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.isowatch.alerts.delivery.Courier;
import org.isowatch.alerts.delivery.DeliverySettings;
import org.isowatch.app.kafka.Topic;
import org.isowatch.app.service.BuildingSources;
import org.isowatch.app.service.Frames;
import org.isowatch.app.service.ServiceConfig;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.MiniSeed3;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** Today's classes open the files and messages of each release, and find all that it found. */
@ParameterizedClass
@MethodSource("org.isowatch.compatibility.ReleasedData#archives")
class StoredDataTest {
  @Parameter Path archive;
  private ReleasedData release;

  @BeforeEach
  void unpack(@TempDir Path folder) throws IOException {
    release = ReleasedData.unpack(archive, folder);
  }

  @Test
  void dataFolderSpoolAndFramesOpenWhole() throws IOException {
    assertThat(
            JsonTrees.losses(
                "", JsonTrees.read(release.file("contents.json")), StoredContents.of(release)))
        .isEmpty();
  }

  @Test
  void lastGoodCopyStandsInForABrokenBuildingFile() throws IOException {
    Path file = release.file("building.yaml");
    String text = Files.readString(file);
    Files.writeString(file, "levels: [");
    // A copy is named after its building file's path, which is another here.
    try (Stream<Path> copies = Files.list(release.file("data/last-good"))) {
      Path copy = copies.findFirst().orElseThrow();
      Files.move(
          copy,
          copy.resolveSibling(UUID.nameUUIDFromBytes(file.toString().getBytes(UTF_8)) + ".last"));
    }

    assertThat(BuildingSources.open(List.of(file), release.file("data")).files())
        .extracting(BuildingFile::text)
        .containsExactly(text);
  }

  @Test
  void everyMessageSurvivesAReadAndAWrite() throws Exception {
    Map<String, Topic<?>> topics = declaredTopics();
    List<TopicMessage> messages = release.messages();
    assertThat(messages)
        .extracting(TopicMessage::topic)
        .hasSameElementsAs(release.facts().endOffsets().keySet());

    for (TopicMessage message : messages) {
      String place = message.topic() + "@" + message.offset();
      if (message.holdsFrame()) {
        Frame frame = Frames.in(message.asConsumed());
        assertThat(MiniSeed3.encode(frame.traces(), frame.simulated()))
            .as(place)
            .isEqualTo(message.bytes());
        continue;
      }
      String written;
      if (message.topic().equals(ReleasedData.FRAMES)) {
        assertThat(Frames.isHealth(message.asConsumed())).as(place).isTrue();
        written = Json.write(Json.read(message.value(), AgentHealth.class));
      } else {
        assertThat(topics).containsKey(message.topic());
        written = readAndWrite(topics.get(message.topic()), message);
      }
      assertThat(
              JsonTrees.losses(place, JsonTrees.parse(message.value()), JsonTrees.parse(written)))
          .isEmpty();
    }
  }

  @Test
  void figuresThatAReleaseDidNotStoreAreUnknownAndNotZero() throws IOException {
    List<JsonNode> assessments =
        release.messages().stream()
            .filter(message -> !message.holdsFrame())
            .map(message -> JsonTrees.parse(message.value()).path("assessment"))
            .filter(JsonNode::isObject)
            .toList();
    assertThat(assessments).anyMatch(stored -> !stored.get("drifts").isEmpty());

    for (JsonNode stored : assessments) {
      assertAddedKeysAreUnknown(
          stored, JsonTrees.parse(Json.write(Json.read(stored.toString(), Assessment.class))));
    }
  }

  private static void assertAddedKeysAreUnknown(JsonNode stored, JsonNode today) {
    if (today.isArray()) {
      for (int index = 0; index < today.size(); index++) {
        assertAddedKeysAreUnknown(stored.get(index), today.get(index));
      }
    }
    today.forEachEntry(
        (key, value) -> {
          if (stored.has(key)) {
            assertAddedKeysAreUnknown(stored.get(key), value);
          } else {
            assertThat(value.toString()).as(key).isIn("null", "[]");
          }
        });
  }

  private static <T> String readAndWrite(Topic<T> topic, TopicMessage message) {
    return new String(
        topic.recordOf(message.key(), topic.read(message.asConsumed())).value(), UTF_8);
  }

  /** Found by their type, as not all of these constants are public. */
  private static Map<String, Topic<?>> declaredTopics() throws Exception {
    Map<String, Topic<?>> topics = new HashMap<>();
    for (ClassNode type : ClassFiles.ofProduct().declarations().values()) {
      for (FieldNode declared : type.fields) {
        if (Modifier.isStatic(declared.access)
            && declared.desc.equals(Topic.class.descriptorString())) {
          Field field = Class.forName(type.name.replace('/', '.')).getDeclaredField(declared.name);
          field.setAccessible(true);
          Topic<?> topic = (Topic<?>) field.get(null);
          topics.put(topic.name(), topic);
        }
      }
    }
    return topics;
  }

  @Test
  void outboxKeepsEveryFieldAndSendsOnlyWhatWasPending() throws Exception {
    JsonNode stored = outboxEntries();
    List<String> pending =
        stored
            .valueStream()
            .flatMap(entry -> entry.get("owed").valueStream())
            .map(delivery -> delivery.get("id").asText())
            .toList();
    assertThat(pending).isNotEmpty();
    assertThat(stored.findValuesAsText("state")).contains("sent");

    try (RecipientWebhooks receiver = RecipientWebhooks.takingAll()) {
      // Delivery writes the whole file anew from what it has read.
      openDelivery(receiver).close();
      assertThat(JsonTrees.losses("", stored, outboxEntries())).isEmpty();

      try (Courier delivery = openDelivery(receiver)) {
        delivery.catchUp(List.of(), List.of());
        await()
            .atMost(JavaProcess.PATIENCE)
            .until(
                () -> outboxEntries().valueStream().allMatch(entry -> entry.get("owed").isEmpty()));
      }
      assertThat(receiver.taken())
          .allMatch(message -> message.get("recipient").asText().equals("chief"));
      // An event's assessment may follow its alerts.
      assertThat(receiver.taken())
          .filteredOn(message -> message.get("type").asText().equals("alert"))
          .extracting(message -> message.get("id").asText())
          .containsExactlyInAnyOrderElementsOf(pending);
    }
  }

  /** Its clock starts where the release stopped, as messages expire. */
  private Courier openDelivery(RecipientWebhooks receiver) throws IOException {
    Path config =
        Files.writeString(release.file("service.yaml"), receiver.deliveryConfig(release.folder()));
    Building building = BuildingFile.read(release.file("building.yaml")).building();
    Clock clock =
        Clock.offset(Clock.systemUTC(), Duration.between(Instant.now(), release.facts().stopped()));
    return Courier.open(
        DeliverySettings.of(ServiceConfig.read(config).delivery(), Map.of()),
        release.file("data/outbox.jsonl"),
        new Courier.Surroundings(null, id -> Optional.of(building), () -> true, clock));
  }

  /** The last whole line about each subject. */
  private JsonNode outboxEntries() throws IOException {
    String text = new String(Files.readAllBytes(release.file("data/outbox.jsonl")), UTF_8);
    ObjectNode entries = JsonTrees.MAPPER.createObjectNode();
    text.substring(0, text.lastIndexOf('\n'))
        .lines()
        .skip(1)
        .map(JsonTrees::parse)
        .forEach(entry -> entries.set(entry.at("/notice/id").asText(), entry));
    return entries;
  }
}
