package org.isowatch.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isowatch.compatibility.ReleasedData.BUILDING;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.HttpCookie;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.GroupListing;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.EmbeddedBroker;
import org.isowatch.core.json.Json;

/**
 * Reads freshly stored data with the version that wrote it, and keeps the results beside it.
 *
 * @param cookies the Set-Cookie headers of a login
 */
record ExpectedValues(
    ReleasedData release, String token, List<String> cookies, String testMessage) {
  private static final String OF_BUILDING = "buildings/" + BUILDING;

  void write(Path scratch) throws Exception {
    writeMessagesAndFacts();
    writeContentsAndAnswers(scratch);
  }

  /** Reads the stopped service's topics with a broker alone, which adds nothing to them. */
  private void writeMessagesAndFacts() throws Exception {
    Instant stopped = Instant.now();
    Map<String, Long> endOffsets = new TreeMap<>();
    Map<String, Map<String, String>> commits = new TreeMap<>();
    Map<List<Object>, String> samples = new LinkedHashMap<>();
    try (EmbeddedBroker broker = EmbeddedBroker.start(release.file("data/kafka"), 0);
        Admin admin = Admin.create(Map.of("bootstrap.servers", broker.address()))) {
      for (String topic : new TreeSet<>(admin.listTopics().names().get())) {
        List<TopicMessage> messages =
            TopicMessage.readFrom(new Cluster(broker.address()), topic, 0);
        assertThat(messages)
            .as("%s, to which DataRecorder must have something sent", topic)
            .isNotEmpty();
        endOffsets.put(topic, messages.get(messages.size() - 1).offset() + 1);
        messages.forEach(message -> samples.putIfAbsent(kindOf(message), Json.write(message)));
      }
      for (GroupListing group : admin.listGroups().all().get()) {
        Map<String, String> byTopic =
            commits.computeIfAbsent(group.groupId(), id -> new TreeMap<>());
        admin
            .listConsumerGroupOffsets(group.groupId())
            .partitionsToOffsetAndMetadata()
            .get()
            .forEach(
                (partition, commit) ->
                    byTopic.put(
                        partition.topic(), (commit.offset() + " " + commit.metadata()).strip()));
      }
    }
    Files.write(release.file("messages.jsonl"), samples.values());
    ReleasedData.Facts facts =
        new ReleasedData.Facts(
            stopped,
            token,
            cookie("isowatch_session"),
            cookie("isowatch_browser"),
            testMessage,
            endOffsets,
            commits);
    JsonTrees.write(release.file("facts.json"), JsonTrees.parse(Json.write(facts)));
  }

  /** Messages are of one kind if they have the same headers, and fill in the same fields. */
  private static List<Object> kindOf(TopicMessage message) {
    Set<String> fields = new TreeSet<>();
    if (!message.holdsFrame()) {
      addFilledFields("", JsonTrees.parse(message.value()), fields);
    }
    return List.of(message.topic(), message.headers().keySet(), fields);
  }

  private static void addFilledFields(String path, JsonNode value, Set<String> fields) {
    if (value.isArray()) {
      value.forEach(element -> addFilledFields(path, element, fields));
    } else if (value.isObject()) {
      value.forEachEntry((key, field) -> addFilledFields(path + "." + key, field, fields));
    } else if (!value.isNull() && !value.equals(BooleanNode.FALSE)) {
      fields.add(path);
    }
  }

  private String cookie(String name) {
    return cookies.stream()
        .map(header -> HttpCookie.parse(header).get(0))
        .filter(cookie -> cookie.getName().equals(name))
        .findFirst()
        .orElseThrow()
        .getValue();
  }

  /** Opens copies of the files as the tests will, and keeps what this version finds in them. */
  private void writeContentsAndAnswers(Path scratch) throws IOException {
    Path draft = scratch.resolve("draft.tar.xz");
    release.packInto(draft);
    JsonTrees.write(
        release.file("contents.json"),
        StoredContents.of(ReleasedData.unpack(draft, scratch.resolve("read"))));
    ObjectNode answers = JsonTrees.MAPPER.createObjectNode();
    try (RunningService service =
        new RunningService(ReleasedData.unpack(draft, scratch.resolve("served")).folder(), "")) {
      ApiCaller api = new ApiCaller(service.dashboard, token);
      routes(api).forEach(route -> answers.set(route, api.answerTo(route)));
    }
    // These follow the clock.
    ((ObjectNode) answers.get(OF_BUILDING)).remove(List.of("now", "open_alerts", "agents"));
    Files.writeString(release.file("answers.json"), answers.toString());
  }

  private List<String> routes(ApiCaller api) {
    List<String> routes =
        new ArrayList<>(
            List.of(
                "me",
                "audit",
                "events",
                "events?drills=true",
                "alerts",
                "alerts/" + testMessage + "/deliveries"));
    Stream.of("", "/history", "/inspections").forEach(part -> routes.add(OF_BUILDING + part));
    for (JsonNode event : api.get("events").get("events")) {
      String route = "events/" + event.get("id").asText();
      routes.addAll(List.of(route, route + "/readings"));
      if (event.get("revision").asInt() > 1) {
        Stream.of("?revision=1", "/spectra", "/waveforms.mseed", "/stations.xml")
            .forEach(part -> routes.add(route + part));
      }
    }
    for (JsonNode alert : api.get("alerts").get("alerts")) {
      String route = "alerts/" + alert.get("id").asText();
      routes.addAll(List.of(route, route + "/deliveries"));
    }
    return routes;
  }
}
