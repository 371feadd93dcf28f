package org.isowatch.app.accuracy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** Plays thirty simulated days with ten small earthquakes, and prints what came of them. */
public final class QuietMonthBenchmark {
  /** It played no part in tuning. */
  private static final long SEED = 10_004;

  private QuietMonthBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory(Path.of("."), "quiet-month");
    OrdinaryDays.Result month = OrdinaryDays.play(Duration.ofDays(30), 10, SEED, folder);
    System.out.println(month);
    System.out.printf("Green outside the earthquakes: %.4f %%%n", 100 * month.shareGreen());
  }
}
