package org.isowatch.app.kafka;

import java.util.concurrent.CompletableFuture;

/** A handler whose work is safe once the broker has the messages that it sent. */
public abstract class PublishingHandler implements Handler {
  protected final Cluster cluster;
  protected final Publisher publisher;

  protected PublishingHandler(Cluster cluster, Topic<?>... written) {
    this.cluster = cluster;
    this.publisher = new Publisher(cluster, written);
  }

  /** Called before each checkpoint. */
  protected void beforeFlush() {}

  @Override
  public final void flush() {
    beforeFlush();
    publisher.flush();
  }

  @Override
  public final CompletableFuture<Void> flushInBackground() {
    beforeFlush();
    return publisher.flushInBackground();
  }

  @Override
  public void close() {
    publisher.close();
  }
}
