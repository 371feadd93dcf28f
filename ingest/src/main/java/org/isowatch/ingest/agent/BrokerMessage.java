package org.isowatch.ingest.agent;

/**
 * A record for the building's topic.
 *
 * @param made when, by {@link System#nanoTime}
 */
record BrokerMessage(Kind kind, byte[] value, Outcome outcome, long made) {

  enum Kind {
    FRESH,
    BACKLOG,
    HEALTH
  }

  /** Hears once whether the broker took the message. */
  interface Outcome {
    void settle(boolean delivered);
  }

  BrokerMessage(Kind kind, byte[] value, Outcome outcome) {
    this(kind, value, outcome, System.nanoTime());
  }
}
