package org.isowatch.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;

/** Times the {@link FailoverScenario} for each broker that matters most. */
public final class FailoverBenchmark {
  private FailoverBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    for (FailoverScenario.Victim victim : FailoverScenario.Victim.values()) {
      Duration silence =
          new FailoverScenario(
                  Files.createTempDirectory(Path.of("target"), "failover").toAbsolutePath())
              .run(victim);
      System.out.printf(
          Locale.ROOT,
          "%s killed: nothing lost, and every building read again after %.1f s%n",
          victim,
          silence.toMillis() / 1e3);
    }
  }
}
