package org.isowatch.app.accuracy;

import java.time.Duration;

/**
 * Plays a simulated day without an earthquake through the live path and the alert rules, assesses
 * each event that it makes, and fails if anything structural is raised.
 */
public final class QuietDayBenchmark {
  private QuietDayBenchmark() {}

  public static void main(String[] arguments) {
    QuietDay day = QuietDay.play(Duration.ofDays(1), 1);
    System.out.println(day);
    if (day.structuralAlerts() > 0) {
      throw new AssertionError("a quiet day raised a structural alert");
    }
  }
}
