package org.isowatch.app.web;

import static java.util.Objects.requireNonNull;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.isowatch.app.kafka.Priority;
import org.isowatch.core.building.Building;
import org.isowatch.core.input.InputException;
import org.isowatch.dashboard.api.Forecaster;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the pages' scenarios one at a time on a thread of low priority, and remembers the last. */
final class ScenarioQueue implements Forecaster, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ScenarioQueue.class);
  private static final int MOST_WAITING = 4;
  private static final int MOST_REMEMBERED = 50;
  private static final Duration MOST_PROCESSOR_TIME = Duration.ofMinutes(3);
  private static final Duration PAUSE = Duration.ofMillis(250);

  /** The work of one scenario, which tells its progress often. */
  interface Work {
    Object run(Building building, List<PastEvent> events, DoubleConsumer progress);
  }

  /** All that a scenario depends on. */
  private record Inputs(Building building, List<String> revisions) {}

  private static final class Job {
    final Inputs inputs;
    volatile Run run = Run.of(State.WAITING, 0);
    volatile boolean outdated;

    Job(Inputs inputs) {
      this.inputs = inputs;
    }
  }

  private final Work work;
  private final BooleanSupplier mustGiveWay;
  private final ThreadMXBean clock = ManagementFactory.getThreadMXBean();

  /** By building, the one least lately asked for first. */
  private final Map<String, Job> jobs = new LinkedHashMap<>(16, 0.75f, true);

  private final ThreadPoolExecutor thread =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.MINUTES,
          new ArrayBlockingQueue<>(MOST_WAITING),
          task -> {
            Thread made = new Thread(task, "isowatch-scenario");
            made.setDaemon(true);
            return Priority.BACKGROUND.givenTo(made);
          });

  ScenarioQueue(Work work, BooleanSupplier mustGiveWay) {
    this.work = work;
    this.mustGiveWay = mustGiveWay;
  }

  @Override
  public synchronized Run runOf(Building building, List<PastEvent> events, boolean start) {
    Inputs inputs =
        new Inputs(
            building, events.stream().map(event -> event.id() + "#" + event.revision()).toList());
    Job known = jobs.get(building.id());
    if (known != null) {
      Run run = known.run;
      if (known.inputs.equals(inputs) && !(start && run.state() == State.FAILED)) {
        return run;
      }
      forget(building.id());
    }
    if (!start) {
      return Run.of(State.IDLE, 0);
    }
    Job job = new Job(inputs);
    try {
      thread.execute(() -> carryOut(job, events));
    } catch (RejectedExecutionException full) {
      return Run.of(State.BUSY, 0);
    }
    jobs.put(building.id(), job);
    if (jobs.size() > MOST_REMEMBERED) {
      forget(jobs.keySet().iterator().next());
    }
    return job.run;
  }

  private void forget(String building) {
    requireNonNull(jobs.remove(building)).outdated = true;
  }

  private void carryOut(Job job, List<PastEvent> events) {
    long deadline = clock.getCurrentThreadCpuTime() + MOST_PROCESSOR_TIME.toNanos();
    Building building = job.inputs.building;
    try {
      report(job, 0, deadline);
      job.run =
          new Run(
              State.DONE,
              1,
              work.run(building, events, share -> report(job, share, deadline)),
              null);
    } catch (CancellationException unwanted) {
      job.run = Run.of(State.IDLE, 0);
    } catch (InputException unusable) {
      job.run = Run.failed(String.valueOf(unusable.getMessage()));
    } catch (RuntimeException | OutOfMemoryError failure) {
      LOG.error("The scenario of {} failed", building.id(), failure);
      job.run = Run.failed("the model failed. The service's log says why.");
    }
  }

  /** Between two runs of the model, which is where the work pauses or ends. */
  private void report(Job job, double share, long deadline) {
    try {
      while (mustGiveWay.getAsBoolean() && !job.outdated) {
        job.run = Run.of(State.WAITING, share);
        Thread.sleep(PAUSE.toMillis());
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
    if (job.outdated || Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    if (clock.getCurrentThreadCpuTime() > deadline) {
      throw new InputException(
          "the model takes too long for the service. Use 'isowatch scenario'.");
    }
    job.run = Run.of(State.RUNNING, share);
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }
}
