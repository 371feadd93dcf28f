package org.isowatch.app.assessment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.isowatch.analytics.revision.ReportedEvent;
import org.isowatch.app.archive.Archives;
import org.isowatch.app.archive.BuildingArchive;
import org.isowatch.app.archive.LateShaking;
import org.isowatch.app.archive.SampleReader;
import org.isowatch.app.kafka.EventMessages;
import org.isowatch.app.kafka.Priority;
import org.isowatch.app.kafka.PublishingHandler;
import org.isowatch.app.kafka.Topic;
import org.isowatch.app.runtime.ServiceContext;
import org.isowatch.core.assessment.Event;
import org.isowatch.storage.files.EventRecords;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The final path: assesses each event that ends or gains data, the worst first. It reads its topics
 * to their ends before each job, and so repeats nothing that another process has answered.
 */
public final class AssessmentHandler extends PublishingHandler {
  private static final Logger LOG = LoggerFactory.getLogger(AssessmentHandler.class);

  /** Each holds a whole record in memory, so a small heap has only one. */
  private static final int THREADS =
      (int)
          Math.max(
              1,
              Math.min(
                  Runtime.getRuntime().availableProcessors(),
                  Runtime.getRuntime().maxMemory() / (800 << 20)));

  private final EventRecords records;
  private final BacklogSearch backlog;
  private final Archives archives;

  private final AssessmentQueue queue;
  private final AtomicInteger waiting;
  private final ExecutorService assessors =
      Executors.newFixedThreadPool(THREADS, AssessmentHandler::assessor);

  public static void addTo(ServiceContext context, Archives archives) {
    AtomicInteger waiting = context.live().waitingAssessments();
    context.health().gauge("isowatch.assessments.waiting", waiting::get);
    context.addWorker(
        "assessment",
        List.of(Topic.EVENTS, LateShaking.TOPIC),
        () -> new AssessmentHandler(context, archives, waiting));
  }

  private AssessmentHandler(ServiceContext context, Archives archives, AtomicInteger waiting) {
    super(context.cluster(), Topic.EVENTS);
    this.records = new EventRecords(context.folder().events());
    this.backlog = new BacklogSearch(cluster);
    this.archives = archives;
    this.queue = new AssessmentQueue(context.live()::monitors);
    this.waiting = waiting;
  }

  @Override
  public void accept(ConsumerRecord<byte[], byte[]> record) {
    if (LateShaking.TOPIC.holds(record)) {
      queue.add(new AssessmentQueue.Job(LateShaking.TOPIC.read(record), record.offset()));
    } else {
      EventMessages.reportedIn(record)
          .ifPresentOrElse(reported -> note(reported, record.offset()), () -> noteAnswer(record));
    }
  }

  /** An event is remembered before the archive is read, so that no frame slips between the two. */
  private void note(ReportedEvent reported, long offset) {
    if (reported.event().end() != null
        && archives
            .of(reported.event().building())
            .filter(building -> building.lateData().remember(reported))
            .isPresent()) {
      queue.add(new AssessmentQueue.Job(reported, offset));
    }
  }

  private void noteAnswer(ConsumerRecord<byte[], byte[]> record) {
    if (record.key() == null
        || EventMessages.isImported(record)
        || !queue.hasJobFor(new String(record.key(), UTF_8))) {
      return;
    }
    Event event = Topic.EVENTS.read(record);
    long frameOffset = EventMessages.answeredOffset(record);
    if (event.assessment() != null
        && queue.isAnsweredBy(event.id(), frameOffset)
        && keepVerdict(event)) {
      queue.markAnswered(event.id());
    }
  }

  private static Thread assessor(Runnable work) {
    Thread thread = new Thread(work, "isowatch-assessor");
    thread.setDaemon(true);
    return Priority.BACKGROUND.givenTo(thread);
  }

  @Override
  public void tick() {
    waiting.set(queue.unanswered());
  }

  @Override
  public boolean hasWork() {
    return !queue.isEmpty();
  }

  @Override
  public boolean work() {
    // A job that failed, as when the broker is away, ends this handler.
    queue.underWay().stream()
        .filter(job -> job.outcome.isDone())
        .forEach(job -> queue.end(job, job.outcome.join()));
    for (int free = THREADS - queue.underWay().size(); free > 0; free--) {
      queue
          .begin(this::needsNoWait)
          .ifPresent(
              job -> job.outcome = CompletableFuture.supplyAsync(() -> carryOut(job), assessors));
    }
    return !queue.underWay().isEmpty();
  }

  private boolean needsNoWait(AssessmentQueue.Job job) {
    return archives
        .of(job.building)
        .map(building -> building.isHeld() || building.hasReached(job.frameOffset))
        .orElse(true);
  }

  /** False if something could not be written, and the job is to be done again. */
  private boolean carryOut(AssessmentQueue.Job job) {
    BuildingArchive building = archives.of(job.building).orElse(null);
    if (building == null) {
      return true;
    }
    SampleReader samples = new SampleReader(cluster, building, job.frameOffset);
    if (job.spell != null) {
      // What it finds goes onto the events topic, and so comes back here to be assessed.
      backlog
          .eventsIn(job.spell, samples)
          .forEach(
              event ->
                  publisher.send(EventMessages.of(ReportedEvent.partial(event, job.frameOffset))));
      publisher.flush();
      return true;
    }
    EventAssessment assessment =
        new EventAssessment(requireNonNull(job.reported), samples, records);
    if (job.isAnswered()) {
      return assessment.keepRecord();
    }
    Event assessed = job.published != null ? job.published : publish(assessment.assess(), job);
    // The verdict is kept only once it has been published, or a crash could swallow its change.
    boolean recordKept = assessment.keepRecord();
    return keepVerdict(assessed) && recordKept;
  }

  private Event publish(Event assessed, AssessmentQueue.Job job) {
    publisher.send(EventMessages.ofAssessed(assessed, job.frameOffset));
    publisher.flush();
    job.published = assessed;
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
  public OffsetAndMetadata checkpoint(String topic, long nextOffset) {
    return new OffsetAndMetadata(queue.earliestOffset(topic, nextOffset));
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
    super.close();
  }
}
