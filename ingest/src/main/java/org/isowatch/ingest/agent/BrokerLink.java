package org.isowatch.ingest.agent;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;

/** One connection to the broker. It keeps order and never retries: a failure ends its use. */
interface BrokerLink extends AutoCloseable {

  interface Connector {
    BrokerLink connect() throws IOException;
  }

  /** Completes when the broker has the message, or has refused it; perhaps never. */
  CompletableFuture<?> send(BrokerMessage.Kind kind, byte[] value);

  /** Drops at once whatever is still on its way. */
  @Override
  void close();
}
