package org.isowatch.alerts.delivery;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.duty.ChannelReport;
import org.isowatch.core.reading.Alert;

/** Sends each earthquake's digest to the recipients that take one. With none, it does nothing. */
final class Digests {
  private static final Duration SAVE_INTERVAL = Duration.ofSeconds(1);

  final List<DigestSender> senders = new ArrayList<>();
  private final List<WorkerThread> workers = new ArrayList<>();
  private final List<Recipient> recipients;
  private final Courier.Surroundings surroundings;
  private final DigestFile file;
  private final DigestBook book;
  private final AtomicBoolean started = new AtomicBoolean();
  private volatile DigestComposer composer;

  Digests(List<Recipient> recipients, Path path, Courier.Surroundings surroundings, Outbox outbox) {
    this.recipients = recipients;
    this.surroundings = surroundings;
    this.file = new DigestFile(path);
    this.book = new DigestBook(file.read());
    this.composer =
        new DigestComposer(surroundings.publicUrl(), surroundings.buildings(), event -> false);
    for (DeliveryQueue queue : outbox.queues()) {
      for (Recipient recipient : recipients) {
        if (recipient.digest() && recipient.deliveryChannel().name().equals(queue.channel.name())) {
          DigestSender sender =
              new DigestSender(
                  recipient,
                  book,
                  () -> composer,
                  () -> outbox.isIdle(queue),
                  surroundings.clock());
          senders.add(sender);
          workers.add(new WorkerThread("digest", new WakeSignal(), sender));
        }
      }
    }
    if (!senders.isEmpty()) {
      workers.add(new WorkerThread("digest-file", new WakeSignal(), this::save));
    }
  }

  private Duration save() {
    file.write(book);
    return SAVE_INTERVAL;
  }

  void leaveOut(Predicate<String> events) {
    composer = new DigestComposer(surroundings.publicUrl(), surroundings.buildings(), events);
  }

  /** Once all that happened during a stop is known. */
  void start() {
    if (!started.getAndSet(true)) {
      workers.forEach(WorkerThread::start);
    }
  }

  void accept(Alert alert) {
    if (!senders.isEmpty()) {
      book.accept(alert, surroundings.clock().instant());
    }
  }

  void accept(Event event, Instant published) {
    if (!senders.isEmpty()) {
      book.accept(event, published, surroundings.clock().instant());
    }
  }

  boolean isSaved() {
    return file.holds(book);
  }

  List<ChannelReport.State> failures() {
    return senders.stream().flatMap(sender -> sender.failure().stream()).toList();
  }

  /** Whether a thread has failed, or every person takes digests and none can be reached. */
  boolean isFailing() {
    int failing = failures().size();
    return (failing > 0 && failing == recipients.stream().filter(Recipient::reachesPeople).count())
        || (started.get() && workers.stream().anyMatch(WorkerThread::isFailing));
  }

  void stop() throws InterruptedException {
    for (WorkerThread worker : workers) {
      worker.stop();
    }
    file.write(book);
  }
}
