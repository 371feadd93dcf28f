package org.isowatch.core.reading;

import java.time.Instant;
import java.util.List;

/** The spectra of every horizontal channel from the start of an event up to a time. */
public record RunningSpectra(String building, String event, Instant time, List<Channel> channels) {

  /** One accelerometer. */
  public record Channel(String id, String level, ResponseSpectrum response, PowerDensity psd) {}
}
