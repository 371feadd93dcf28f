package org.isowatch.core.waveform;

/** What agents and the service agree on about the Kafka topics that carry frames. */
public final class FrameTopic {
  /** A record with this header comes after newer ones, and only the final path reads it. */
  public static final String BACKLOG_HEADER = "backlog";

  /** A record with this header holds no frame, but an agent's health as JSON. */
  public static final String HEALTH_HEADER = "health";

  private FrameTopic() {}

  public static String of(String buildingId) {
    return "isowatch.frames." + buildingId;
  }
}
