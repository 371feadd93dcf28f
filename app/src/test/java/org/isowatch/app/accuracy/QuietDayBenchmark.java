package org.isowatch.app.accuracy;

import java.time.Duration;

/**
 * Plays three simulated days without an earthquake through the live path and the alert rules,
 * assesses each event that they make, and fails if anything structural is raised.
 */
public final class QuietDayBenchmark {
  private QuietDayBenchmark() {}

  public static void main(String[] arguments) {
    for (long seed = 11; seed <= 13; seed++) {
      QuietDay day = QuietDay.play(Duration.ofDays(1), seed);
      System.out.println(day);
      if (day.structuralAlerts() > 0) {
        throw new AssertionError("a quiet day raised a structural alert");
      }
    }
  }
}
