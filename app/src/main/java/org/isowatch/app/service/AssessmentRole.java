package org.isowatch.app.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.Priority;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Role;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.assessment.Event;
import org.isowatch.storage.files.EventRecords;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The final path: assesses each event that ends or gains data, the worst first. It reads its topics
 * to their ends before each job, and so repeats nothing that another process has answered.
 */
final class AssessmentRole implements Role {
  private static final Logger LOG = LoggerFactory.getLogger(AssessmentRole.class);

  /** On an assessment: the offset of the last frame that it had to wait for. */
  private static final String ANSWERS_HEADER = "answers";

  /** Each holds a whole record in memory, so a small heap has only one. */
  private static final int THREADS =
      (int)
          Math.max(
              1,
              Math.min(
                  Runtime.getRuntime().availableProcessors(),
                  Runtime.getRuntime().maxMemory() / (800 << 20)));

  private final Cluster cluster;
  private final Publisher publisher;
  private final EventRecords records;
  private final LateEvents lateEvents;
  private final Archives archives;

  private final Docket docket;
  private final IntConsumer waiting;
  private final Map<Docket.Job, CompletableFuture<Boolean>> underWay = new HashMap<>();
  private final ExecutorService assessors =
      Executors.newFixedThreadPool(THREADS, AssessmentRole::assessor);

  AssessmentRole(
      Cluster cluster,
      Archives archives,
      EventRecords records,
      LivePath live,
      IntConsumer waiting) {
    this.cluster = cluster;
    this.publisher = new Publisher(cluster, Topic.EVENTS);
    this.records = records;
    this.lateEvents = new LateEvents(cluster);
    this.archives = archives;

    this.docket = new Docket(live::has);
    this.waiting = waiting;
  }

  @Override
  public void accept(ConsumerRecord<byte[], byte[]> record) {
    if (LateShaking.TOPIC.holds(record)) {
      docket.add(new Docket.Job(LateShaking.TOPIC.read(record), record.offset()));
    } else {
      EventNotice.in(record)
          .ifPresentOrElse(notice -> note(notice, record.offset()), () -> noteAnswer(record));
    }
  }

  /** An event is remembered before the archive is read, so that no frame slips between the two. */
  private void note(EventNotice notice, long offset) {
    if (notice.event().end() != null
        && archives
            .of(notice.event().building())
            .filter(building -> building.lateData().remember(notice))
            .isPresent()) {
      docket.add(new Docket.Job(notice, offset));
    }
  }

  private void noteAnswer(ConsumerRecord<byte[], byte[]> record) {
    if (record.key() == null
        || Topic.header(record, Imports.HEADER).isPresent()
        || !docket.hasJobFor(new String(record.key(), UTF_8))) {
      return;
    }
    Event event = Topic.EVENTS.read(record);
    long frameOffset = EventNotice.offsetIn(record, ANSWERS_HEADER).orElse(Long.MAX_VALUE);
    if (event.assessment() != null
        && docket.isAnsweredBy(event.id(), frameOffset)
        && keepVerdict(event)) {
      docket.markAnswered(event.id());
    }
  }

  private static Thread assessor(Runnable work) {
    Thread thread = new Thread(work, "isowatch-assessor");
    thread.setDaemon(true);
    return Priority.BACKGROUND.givenTo(thread);
  }

  @Override
  public void tick() {
    waiting.accept(docket.unanswered());
  }

  @Override
  public boolean hasWork() {
    return !docket.isEmpty();
  }

  @Override
  public boolean work() {
    underWay.entrySet().removeIf(entry -> isOver(entry.getKey(), entry.getValue()));
    while (underWay.size() < THREADS) {
      Docket.Job job = docket.begin(this::needsNoWait).orElse(null);
      if (job == null) {
        break;
      }
      underWay.put(job, CompletableFuture.supplyAsync(() -> carryOut(job), assessors));
    }
    return !underWay.isEmpty();
  }

  /** A job that failed, as when the broker is away, ends this instance of the role. */
  private boolean isOver(Docket.Job job, CompletableFuture<Boolean> outcome) {
    if (!outcome.isDone()) {
      return false;
    }
    docket.end(job, outcome.join());
    return true;
  }

  private boolean needsNoWait(Docket.Job job) {
    return archives
        .of(job.building)
        .map(building -> building.isHeld() || building.hasReached(job.frameOffset))
        .orElse(true);
  }

  /** False if something could not be written, and the job is to be done again. */
  private boolean carryOut(Docket.Job job) {
    ArchivedBuilding building = archives.of(job.building).orElse(null);
    if (building == null) {
      return true;
    }
    Evidence evidence = new Evidence(cluster, building, job.frameOffset);
    if (job.spell != null) {
      // What it finds goes onto the events topic, and so comes back here to be assessed.
      lateEvents
          .in(job.spell, evidence)
          .forEach(event -> publisher.send(new EventNotice(event, job.frameOffset).toRecord()));
      publisher.flush();
      return true;
    }
    Examination examination = new Examination(requireNonNull(job.notice), evidence, records);
    if (job.isAnswered()) {
      return examination.keepRecord();
    }
    Event assessed = job.told != null ? job.told : tell(examination.assess(), job);
    // The verdict is kept only once it has been told, or a crash could swallow its change.
    boolean recordKept = examination.keepRecord();
    return keepVerdict(assessed) && recordKept;
  }

  private Event tell(Event assessed, Docket.Job job) {
    ProducerRecord<byte[], byte[]> record = Topic.EVENTS.recordOf(assessed.building(), assessed);
    record.headers().add(ANSWERS_HEADER, Long.toString(job.frameOffset).getBytes(UTF_8));
    publisher.send(record);
    publisher.flush();
    job.told = assessed;
    return assessed;
  }

  private boolean keepVerdict(Event assessed) {
    try {
      records.keepAssessment(assessed.id(), requireNonNull(assessed.assessment()));
      return true;
    } catch (IOException failure) {
      LOG.error(
          "The assessment of {} could not be kept, and will be tried again: {}",
          assessed.id(),
          failure.toString());
      return false;
    }
  }

  @Override
  public void flush() {
    publisher.flush();
  }

  @Override
  public OffsetAndMetadata checkpoint(String topic, long nextOffset) {
    return new OffsetAndMetadata(docket.earliestOffset(topic, nextOffset));
  }

  @Override
  public void close() {
    // The next instance must not write the same records beside them.
    assessors.shutdown();
    try {
      assessors.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    }
    publisher.close();
  }
}
