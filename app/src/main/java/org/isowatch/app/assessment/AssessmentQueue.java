package org.isowatch.app.assessment;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.isowatch.analytics.revision.ReportedEvent;
import org.isowatch.app.archive.LateShaking;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.reading.Check;
import org.jspecify.annotations.Nullable;

/** The assessments and searches that wait, and the order in which they are done. */
final class AssessmentQueue {
  /** For the archive to reach a job's last frame; after that the job reads the topic. */
  private static final Duration ARCHIVE_TIMEOUT = Duration.ofSeconds(30);

  private static final Duration RETRY = Duration.ofMinutes(1);

  /** Backlog is searched after the events that came this near a limit, and before the rest. */
  private static final double URGENCY_OF_A_SEARCH = 0.5;

  /** An ended event to assess, or else a spell of backlog to search. */
  static final class Job {
    final String topic;
    final String building;
    final long frameOffset;
    final @Nullable ReportedEvent reported;
    final @Nullable LateShaking spell;

    /** Its verdict, if that has been published from here and could not yet be kept. */
    volatile @Nullable Event published;

    /** Of its latest attempt: true if it is done, false if it is to be tried again. */
    CompletableFuture<Boolean> outcome = CompletableFuture.completedFuture(false);

    /** Of the first record that asked for it. */
    private long offset;

    private final long since = System.nanoTime();
    private long notBefore = since;

    /** Whether its verdict is on the topic, so that only its record is left to be kept. */
    private boolean answered;

    Job(ReportedEvent reported, long offset) {
      this(
          Topic.EVENTS.name(),
          reported.event().building(),
          reported.frameOffset(),
          reported,
          null,
          offset);
    }

    Job(LateShaking spell, long offset) {
      this(LateShaking.TOPIC.name(), spell.building(), spell.frameOffset(), null, spell, offset);
    }

    private Job(
        String topic,
        String building,
        long frameOffset,
        @Nullable ReportedEvent reported,
        @Nullable LateShaking spell,
        long offset) {
      this.topic = topic;
      this.building = building;
      this.frameOffset = frameOffset;
      this.reported = reported;
      this.spell = spell;
      this.offset = offset;
    }

    boolean isAnswered() {
      return answered;
    }

    private String key() {
      return reported == null ? "#" + offset : reported.event().id();
    }

    /** The largest share of a limit that the live path saw. */
    private double urgency() {
      return reported == null
          ? URGENCY_OF_A_SEARCH
          : reported.event().live().structuralAlerts().stream()
              .mapToDouble(Check::ratio)
              .max()
              .orElse(0);
    }
  }

  private final Map<String, Job> jobs = new LinkedHashMap<>();
  private final Map<String, Job> underWay = new HashMap<>();
  private final Comparator<Job> order;

  /** Buildings that another process monitors come later, as it is likely to assess them. */
  AssessmentQueue(Predicate<String> monitoredHere) {
    this.order =
        Comparator.comparing((Job job) -> job.answered)
            .thenComparing(job -> !monitoredHere.test(job.building))
            .thenComparingDouble(job -> -job.urgency());
  }

  /**
   * A later job for the same event takes the place of an earlier one, and waits for its frames too.
   */
  void add(Job job) {
    Job earlier = jobs.getOrDefault(job.key(), job);
    job.offset = earlier.offset;
    jobs.put(
        job.key(),
        job.reported != null && earlier.frameOffset > job.frameOffset
            ? new Job(
                ReportedEvent.partial(job.reported.event(), earlier.frameOffset), earlier.offset)
            : job);
  }

  /** Whether an assessment of an event, made with the frames up to an offset, answers a job. */
  boolean isAnsweredBy(String event, long frameOffset) {
    Job job = jobs.get(event);
    return job != null
        && !job.answered
        && !underWay.containsKey(event)
        && job.frameOffset <= frameOffset;
  }

  void markAnswered(String event) {
    requireNonNull(jobs.get(event)).answered = true;
  }

  boolean hasJobFor(String building) {
    return jobs.values().stream()
        .anyMatch(job -> job.building.equals(building) && !underWay.containsKey(job.key()));
  }

  /**
   * Begins the worst of those whose samples are in the archive, or have been waited for long
   * enough.
   */
  Optional<Job> begin(Predicate<Job> needsNoWait) {
    long now = System.nanoTime();
    Optional<Job> worst =
        jobs.values().stream()
            .filter(job -> now - job.notBefore >= 0 && !underWay.containsKey(job.key()))
            .filter(job -> now - job.since > ARCHIVE_TIMEOUT.toNanos() || needsNoWait.test(job))
            .min(order);
    worst.ifPresent(job -> underWay.put(job.key(), job));
    return worst;
  }

  /** One that is not done is tried again later, and one that was replaced meanwhile at once. */
  void end(Job job, boolean done) {
    underWay.remove(job.key());
    job.notBefore = System.nanoTime() + RETRY.toNanos();
    if (done) {
      jobs.remove(job.key(), job);
    }
  }

  List<Job> underWay() {
    return List.copyOf(underWay.values());
  }

  boolean isEmpty() {
    return jobs.isEmpty();
  }

  int unanswered() {
    return (int) jobs.values().stream().filter(job -> !job.answered).count();
  }

  /** Where a topic must be read from again for no job to be lost. */
  long earliestOffset(String topic, long nextOffset) {
    return jobs.values().stream()
        .filter(job -> job.topic.equals(topic))
        .mapToLong(job -> job.offset)
        .min()
        .orElse(nextOffset);
  }
}
