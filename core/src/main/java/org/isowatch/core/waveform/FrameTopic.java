package org.isowatch.core.waveform;

/** What agents and the service agree on about the Kafka topics that carry frames. */
public final class FrameTopic {
  /** A record with this header comes after newer ones, and only the final path reads it. */
  public static final String BACKLOG_HEADER = "backlog";

  /** A record with this header holds no frame, but an agent's health as JSON. */
  public static final String HEALTH_HEADER = "health";

  /** A frame with this header is part of a drill, and stays out of the building's history. */
  public static final String DRILL_HEADER = "drill";

  /** A frame with this header is a record played again, and its alerts say so. */
  public static final String REPLAY_HEADER = "replay";

  private FrameTopic() {}

  public static String of(String buildingId) {
    return "isowatch.frames." + buildingId;
  }
}
