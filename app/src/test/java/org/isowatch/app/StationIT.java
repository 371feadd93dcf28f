package org.isowatch.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.apache.kafka.common.errors.SslAuthenticationException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.isowatch.app.cli.Run;
import org.isowatch.core.waveform.CsvRecord;
import org.isowatch.core.waveform.FrameTopic;
import org.isowatch.ingest.agent.ClientProperties;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a remote station may do at a real broker, and what it may not. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class StationIT {
  private static final String OWN = FrameTopic.of("clinic");

  private final String listener = "127.0.0.1:" + Ports.free();
  private Path folder;
  private Path config;
  private Path login;
  private ServeProcess serve;

  @BeforeAll
  void startWithOneStation(@TempDir Path temporary) throws IOException {
    folder = temporary;
    config =
        Files.writeString(
            folder.resolve("service.yaml"),
            "stations: {address: '%s', listen: 127.0.0.1}".formatted(listener));
    serve =
        new ServeProcess(
            folder, IdenticalBuildings.write(folder, "clinic", "school"), "--config", config);
    serve.start();
    login = add("clinic", folder.resolve("data"));
  }

  @AfterAll
  void stop() {
    serve.close();
  }

  @Test
  void stationsFramesAreMonitored() throws IOException {
    Path record = folder.resolve("record.csv");
    try (Writer out = Files.newBufferedWriter(record)) {
      CsvRecord.write(IdenticalBuildings.RECORD, out);
    }

    Run sent = replay("clinic", record);
    Run foreign = replay("school", record);

    assertThat(sent.exitCode()).as(sent.err()).isZero();
    assertThat(serve.assessedEvents("clinic").at("/0/verdict").asText()).isEqualTo("urgent");
    assertThat(foreign.exitCode()).isEqualTo(2);
    assertThat(foreign.err()).contains("refused", "Not authorized", "isowatch.frames.school");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "isowatch.frames.school",
        "isowatch.alerts",
        "isowatch.readings",
        "isowatch.frames.clinic2"
      })
  void noOtherTopicCanBeWritten(String topic) {
    assertThatThrownBy(() -> write(settings(login), topic))
        .hasCauseInstanceOf(TopicAuthorizationException.class);
  }

  @Test
  void nothingCanBeReadListedOrChanged() throws Exception {
    try (KafkaConsumer<byte[], byte[]> consumer =
        new KafkaConsumer<>(
            settings(login), new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
      consumer.assign(List.of(new TopicPartition(OWN, 0)));
      assertThatThrownBy(() -> consumer.poll(Duration.ofSeconds(30)))
          .isInstanceOf(TopicAuthorizationException.class);
    }
    try (Admin admin = Admin.create(settings(login))) {
      assertThat(admin.listTopics().names().get()).containsExactly(OWN);
      assertThatThrownBy(
              () -> admin.createTopics(List.of(new NewTopic("new", 1, (short) 1))).all().get())
          .hasCauseInstanceOf(AuthorizationException.class);
      assertThatThrownBy(() -> admin.deleteTopics(List.of(OWN)).all().get())
          .hasCauseInstanceOf(AuthorizationException.class);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "password=\", password=\"x",
    "clinic\\., school.",
    "clinic\\.[0-9a-f]+, ANONYMOUS",
    "clinic\\., ../stations/clinic."
  })
  void wrongLoginIsRefused(String right, String wrong) {
    Map<String, Object> settings = settings(login);
    settings.compute(
        "sasl.jaas.config", (key, value) -> value.toString().replaceFirst(right, wrong));

    assertThatThrownBy(() -> write(settings, OWN))
        .hasCauseInstanceOf(SaslAuthenticationException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"PLAINTEXT", "SASL_PLAINTEXT", "SSL"})
  void nothingIsTakenWithoutBothTlsAndALogin(String protocol) {
    Map<String, Object> settings = settings(login);
    settings.put("security.protocol", protocol);
    settings.put("max.block.ms", 2000);

    assertThatThrownBy(() -> write(settings, OWN)).hasCauseInstanceOf(KafkaException.class);
  }

  @Test
  void stationRefusesABrokerWithAnotherCertificate() {
    Path ofAnotherService = add(IdenticalBuildings.CONTROL, folder.resolve("other"));

    assertThatThrownBy(
            () -> write(settings(ofAnotherService), FrameTopic.of(IdenticalBuildings.CONTROL)))
        .hasCauseInstanceOf(SslAuthenticationException.class);
  }

  @Test
  void replacedOrRemovedLoginStopsOnItsOpenConnection() throws Exception {
    Path data = folder.resolve("data");
    String topic = FrameTopic.of("school");
    try (KafkaProducer<byte[], byte[]> first = producer(settings(add("school", data)))) {
      first.send(anything(topic)).get();
      assertThat(
              Run.of(
                      "station",
                      "add",
                      "--building",
                      fileOf("school"),
                      "--data",
                      data,
                      "--config",
                      config,
                      "-o",
                      folder.resolve("again"))
                  .err())
          .contains("has a login already", "--replace");

      try (KafkaProducer<byte[], byte[]> second =
          producer(settings(add("school", data, "--replace")))) {
        second.send(anything(topic)).get();
        awaitRefusal(first, topic);
        assertThat(
                Run.of("station", "list", "--data", data)
                    .out()
                    .lines()
                    .map(line -> line.split("\t", -1)[0]))
            .containsExactly("clinic", "school");
        assertThat(Run.of("station", "remove", "school", "--data", data).exitCode()).isZero();
        awaitRefusal(second, topic);
      }
    }
  }

  @Test
  void thePasswordIsKeptOnlyInTheStationsPrivateFile() throws IOException {
    String password = Files.readString(login).replaceFirst("(?s).*password=\"(\\w+)\".*", "$1");

    assertThat(password).hasSize(48);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(login)))
        .isEqualTo("rw-------");
    assertThat(
            PosixFilePermissions.toString(
                Files.getPosixFilePermissions(folder.resolve("data/stations"))))
        .isEqualTo("rwx------");
    assertThat(folder.resolve("data/stations/clinic.json")).content().doesNotContain(password);
    assertThat(serve.log()).doesNotContain(password);
  }

  private static void awaitRefusal(KafkaProducer<byte[], byte[]> producer, String topic) {
    IdenticalBuildings.PATIENTLY.untilAsserted(
        () ->
            assertThatThrownBy(() -> producer.send(anything(topic)).get())
                .hasCauseInstanceOf(AuthorizationException.class));
  }

  private Path fileOf(String building) {
    return folder.resolve("buildings/" + building + ".yaml");
  }

  private Path add(String building, Path data, String... more) {
    Path kit = folder.resolve("kit-" + building);
    Run run =
        Run.of(
            Stream.concat(
                    Stream.of(
                        "station",
                        "add",
                        "--building",
                        fileOf(building),
                        "--data",
                        data,
                        "--config",
                        config,
                        "-o",
                        kit),
                    Stream.of(more))
                .toArray());
    assertThat(run.exitCode()).as(run.err()).isZero();
    return kit.resolve("kafka.properties");
  }

  private Run replay(String building, Path record) {
    return Run.of(
        "replay",
        "--building",
        fileOf(building),
        record,
        "--kafka",
        listener,
        "--kafka-config",
        login,
        "--speed",
        "max");
  }

  private Map<String, Object> settings(Path file) {
    Map<String, Object> settings = new HashMap<>(Map.of("bootstrap.servers", listener));
    ClientProperties.read(file).applyTo(settings);
    return settings;
  }

  private static KafkaProducer<byte[], byte[]> producer(Map<String, Object> settings) {
    settings.put("enable.idempotence", false);
    return new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
  }

  private static void write(Map<String, Object> settings, String topic) throws Exception {
    try (KafkaProducer<byte[], byte[]> producer = producer(settings)) {
      producer.send(anything(topic)).get();
    }
  }

  private static ProducerRecord<byte[], byte[]> anything(String topic) {
    return new ProducerRecord<>(topic, "anything".getBytes(UTF_8));
  }
}
