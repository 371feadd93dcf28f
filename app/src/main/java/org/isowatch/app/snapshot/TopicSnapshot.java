package org.isowatch.app.snapshot;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.Topic;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the snapshot of one topic, in memory and on disk. Safe for use by several threads. */
final class TopicSnapshot<T> {
  private static final Logger LOG = LoggerFactory.getLogger(TopicSnapshot.class);

  /** While a long topic is read, it is compacted after each so many messages, or more. */
  private static final int BATCH = 10_000;

  private final Cluster cluster;
  private final Topic<?> topic;
  private final Function<ConsumerRecord<byte[], byte[]>, Optional<T>> reader;
  private final Compaction<T> compaction;
  private final SnapshotFile<T> file;
  private SnapshotFile.@Nullable Content<T> content;
  private SnapshotFile.@Nullable Mark saved;
  private boolean used;
  private long recordsRead;

  TopicSnapshot(Cluster cluster, Topic<T> topic, Compaction<T> compaction, Path folder) {
    this(
        cluster,
        topic,
        topic.type(),
        record -> Optional.of(topic.read(record)),
        compaction,
        folder);
  }

  /** Of what a reader makes of the records, which may be nothing. */
  TopicSnapshot(
      Cluster cluster,
      Topic<?> topic,
      Class<T> type,
      Function<ConsumerRecord<byte[], byte[]>, Optional<T>> reader,
      Compaction<T> compaction,
      Path folder) {
    this.cluster = cluster;
    this.topic = topic;
    this.reader = reader;
    this.compaction = compaction;
    this.file = new SnapshotFile<>(folder.resolve(topic.name() + ".jsonl"), type);
  }

  /** Reads on to the topic's end. A failure of the broker leaves the snapshot as it was. */
  synchronized Snapshot<T> catchUp() {
    if (!used) {
      used = true;
      content = file.read().orElse(null);
      saved = content == null ? null : content.last();
    }
    Pass pass = new Pass(content);
    long next = pass.read();
    if (!pass.fits) {
      LOG.warn(
          "{} is not the topic that {} was made from, and is read whole",
          topic.name(),
          file.file());
      pass = new Pass(null);
      next = pass.read();
    }
    List<T> messages = List.copyOf(compaction.compact(pass.messages));
    content = pass.last == null ? null : new SnapshotFile.Content<>(messages, pass.last);
    return new Snapshot<>(messages, next);
  }

  /** Brings the file up to date, if anything has asked for this snapshot. */
  void save() {
    SnapshotFile.Content<T> changed = takeChanged();
    if (changed != null) {
      file.write(changed);
    }
  }

  private synchronized SnapshotFile.@Nullable Content<T> takeChanged() {
    if (content == null || content.last().equals(saved)) {
      return null;
    }
    saved = content.last();
    return content;
  }

  synchronized boolean isUsed() {
    return used;
  }

  synchronized long recordsRead() {
    return recordsRead;
  }

  /**
   * One reading of the topic, from the last record of an earlier snapshot or else from its start.
   */
  private final class Pass {
    List<T> messages;
    SnapshotFile.@Nullable Mark last;

    /** Whether the earlier snapshot is known to be of this topic. */
    boolean fits;

    private int compactAt;

    Pass(SnapshotFile.@Nullable Content<T> earlier) {
      messages = new ArrayList<>(earlier == null ? List.of() : earlier.messages());
      last = earlier == null ? null : earlier.last();
      fits = earlier == null;
      compactAt = messages.size() + BATCH;
    }

    long read() {
      SnapshotFile.Mark mark = last;
      return cluster.readFrom(
          topic, mark == null ? 0 : mark.offset(), record -> accept(record, mark));
    }

    private void accept(ConsumerRecord<byte[], byte[]> record, SnapshotFile.@Nullable Mark mark) {
      recordsRead++;
      if (!fits) {
        fits = SnapshotFile.Mark.of(record).equals(mark);
        return;
      }
      last = SnapshotFile.Mark.of(record);
      reader.apply(record).ifPresent(messages::add);
      if (messages.size() >= compactAt) {
        messages = new ArrayList<>(compaction.compact(messages));
        compactAt = messages.size() + Math.max(BATCH, messages.size());
      }
    }
  }
}
