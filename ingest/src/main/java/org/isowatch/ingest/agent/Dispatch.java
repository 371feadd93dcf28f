package org.isowatch.ingest.agent;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.MiniSeed3;
import org.isowatch.core.waveform.Recording;
import org.isowatch.ingest.spool.Entry;
import org.isowatch.ingest.spool.Parcel;
import org.isowatch.ingest.spool.Spool;

/** Puts one source's frames in the spool and on their way, and knows whether they are all safe. */
final class Dispatch {
  /** How long a source waits for the broker to take what the spool could not. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private final Spool spool;
  private final Outbox outbox;
  private final ShakingGrades freshGrades;
  private final ShakingGrades backlogGrades;

  /** Since the last commit. Each commit makes a new one, which no earlier frame can then set. */
  private AtomicBoolean lost = new AtomicBoolean();

  private CompletableFuture<?> lastUnspooled = CompletableFuture.completedFuture(true);
  private long syncFailures;

  Dispatch(Spool spool, Outbox outbox, SensorChannels sensors) {
    this.spool = spool;
    this.outbox = outbox;
    this.freshGrades = new ShakingGrades(sensors);
    this.backlogGrades = new ShakingGrades(sensors);
  }

  void fresh(Frame frame) {
    Entry entry = entryOf(frame);
    Parcel parcel = spool.appendFresh(entry, freshGrades.gradeOf(frame.traces())).orElse(null);
    if (parcel == null) {
      sendUnspooled(Message.Kind.FRESH, entry);
    } else {
      outbox.add(
          new Message(
              Message.Kind.FRESH, entry.frame(), delivered -> spool.settle(parcel, delivered)));
    }
  }

  /** False if the frame could be neither stored nor sent. */
  boolean backlog(Frame frame) {
    Entry entry = entryOf(frame);
    if (spool.appendBacklog(entry, backlogGrades.gradeOf(frame.traces()))) {
      outbox.wake();
      return true;
    }
    if (!lost.get()) {
      sendUnspooled(Message.Kind.BACKLOG, entry);
      awaitUnspooled();
    }
    return !lost.get();
  }

  private static Entry entryOf(Frame frame) {
    Recording span = new Recording(frame.traces(), true, frame.simulated());
    return new Entry(
        span.start(),
        span.end(),
        frame.simulated(),
        MiniSeed3.encode(frame.traces(), frame.simulated()));
  }

  private void sendUnspooled(Message.Kind kind, Entry entry) {
    CompletableFuture<Boolean> outcome = new CompletableFuture<>();
    lastUnspooled = outcome;
    AtomicBoolean anyLost = lost;
    outbox.add(
        new Message(
            kind,
            entry.frame(),
            delivered -> {
              anyLost.compareAndSet(false, !delivered);
              outcome.complete(delivered);
            }));
  }

  private void awaitUnspooled() {
    try {
      lastUnspooled.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException | ExecutionException notTaken) {
      lost.set(true);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      lost.set(true);
    }
    lastUnspooled = CompletableFuture.completedFuture(true);
  }

  /** See {@link Intake#commit}. */
  boolean commit() {
    long failuresBefore = syncFailures;
    syncFailures = spool.sync();
    awaitUnspooled();
    boolean safe = !lost.get() && syncFailures == failuresBefore;
    lost = new AtomicBoolean();
    return safe;
  }
}
