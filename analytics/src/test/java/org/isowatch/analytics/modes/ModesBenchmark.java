package org.isowatch.analytics.modes;

import java.lang.management.ManagementFactory;
import java.util.Locale;
import org.isowatch.core.waveform.Recording;

/** Prints the processor time that one simulated building-hour of modes takes. */
public final class ModesBenchmark {
  private ModesBenchmark() {}

  public static void main(String[] arguments) {
    Recording hour =
        Ambient.of(new double[] {0.9, 1.0, 1.2, 3.1, 3.5, 6.2, 9.4}, 0.02, 24, 200, 3600, 1, 1);
    for (int run = 1; run <= 5; run++) {
      long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      int modes = ModeFinder.in(hour).modes().size();
      System.out.printf(
          Locale.ROOT,
          "Run %d: %d modes in %.2f s of CPU%n",
          run,
          modes,
          (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before) / 1e9);
    }
  }
}
