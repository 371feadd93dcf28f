package org.isowatch.core.waveform;

/** What agents and the service agree on about the Kafka topics that carry frames. */
public final class FrameTopic {
  private FrameTopic() {}

  public static String of(String buildingId) {
    return "isowatch.frames." + buildingId;
  }
}
