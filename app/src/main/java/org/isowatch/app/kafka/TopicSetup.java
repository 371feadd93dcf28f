package org.isowatch.app.kafka;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.isowatch.core.input.InputException;
import org.isowatch.core.waveform.FrameTopic;
import org.isowatch.ingest.agent.ClientProperties;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes the topics that a cluster lacks, with as many copies as its brokers allow. */
final class TopicSetup {
  private static final Logger LOG = LoggerFactory.getLogger(TopicSetup.class);
  private static final Duration FRAME_RETENTION = Duration.ofDays(2);
  private static final int MOST_COPIES = 3;

  private TopicSetup() {}

  static void create(Cluster cluster, List<String> buildingIds, List<Topic<?>> further)
      throws InterruptedException {
    Map<String, Duration> wanted = new LinkedHashMap<>();
    Stream.concat(Topic.ALL.stream(), further.stream())
        .forEach(topic -> wanted.put(topic.name(), topic.retention()));
    buildingIds.forEach(id -> wanted.put(FrameTopic.of(id), FRAME_RETENTION));
    Map<String, Object> settings = cluster.settings();
    settings.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, (int) Cluster.TIMEOUT.toMillis());
    try (Admin admin = Admin.create(settings)) {
      int copies = Math.min(MOST_COPIES, admin.describeCluster().nodes().get().size());
      Set<String> existing = new HashSet<>(admin.listTopics().names().get());
      existing.retainAll(wanted.keySet());
      wanted.keySet().removeAll(existing);
      List<NewTopic> missing = new ArrayList<>();
      wanted.forEach((name, retention) -> missing.add(newTopic(name, retention, copies)));
      for (KafkaFuture<Void> creation : admin.createTopics(missing).values().values()) {
        await(creation);
      }
      if (copies > 1) {
        warnOfSingleCopies(admin.describeTopics(existing).allTopicNames().get().values());
      }
    } catch (KafkaException | ExecutionException failure) {
      throw new InputException(
          "cannot set up topics on the broker at %s: %s. Check --kafka and --kafka-config."
              .formatted(
                  cluster.address(),
                  ClientProperties.reasonFor(
                      failure instanceof ExecutionException
                          ? requireNonNull(failure.getCause())
                          : failure)),
          failure);
    }
  }

  /** Another process may have made the topic meanwhile. */
  private static void await(KafkaFuture<Void> creation)
      throws InterruptedException, ExecutionException {
    try {
      creation.get();
    } catch (ExecutionException failure) {
      if (!(failure.getCause() instanceof TopicExistsException)) {
        throw failure;
      }
    }
  }

  private static void warnOfSingleCopies(Collection<TopicDescription> topics) {
    List<String> single =
        topics.stream()
            .filter(topic -> topic.partitions().get(0).replicas().size() == 1)
            .map(TopicDescription::name)
            .sorted()
            .toList();
    if (!single.isEmpty()) {
      LOG.warn(
          "These topics have one copy, and stop with their broker: {}", String.join(", ", single));
    }
  }

  /** Stamped by the broker, so that a station's wrong clock cannot make old data look fresh. */
  private static NewTopic newTopic(String name, Duration retention, int copies) {
    return new NewTopic(name, 1, (short) copies)
        .configs(
            Map.of(
                TopicConfig.RETENTION_MS_CONFIG, Long.toString(retention.toMillis()),
                TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG, "LogAppendTime",
                TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG, Integer.toString(Math.max(1, copies - 1)),
                TopicConfig.MAX_MESSAGE_BYTES_CONFIG, Integer.toString(Publisher.LARGEST_MESSAGE)));
  }
}
