package org.isowatch.analytics.spectra;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Oscillator steps per nanosecond: peak and input energy at the 100 live periods, 200 Hz. */
@State(Scope.Thread)
@Fork(2)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(100 * OscillatorBankBenchmark.SAMPLES)
public class OscillatorBankBenchmark {
  static final int SAMPLES = 4000;

  private final double[] periods = Periods.standard();
  private final double[] motion = new Random(1).doubles(SAMPLES, -1, 1).toArray();
  private final OscillatorBank bank = new OscillatorBank(periods, 0.05, 0.005);
  private final OneOscillatorAtATime scalar = new OneOscillatorAtATime(periods, 0.05, 0.005);

  @Benchmark
  public double bank() {
    for (double sample : motion) {
      bank.step(sample);
    }
    double sum = 0;
    for (int index = 0; index < periods.length; index++) {
      sum += bank.peakDisplacement(index) + bank.inputEnergy(index);
    }
    return sum;
  }

  @Benchmark
  public Object oneAtATime() {
    scalar.run(motion);
    return scalar;
  }

  public static void main(String[] args) throws RunnerException {
    Map<String, Double> scores = new HashMap<>();
    for (RunResult result :
        new Runner(new OptionsBuilder().include("BankBenchmark").build()).run()) {
      scores.put(result.getPrimaryResult().getLabel(), result.getPrimaryResult().getScore());
    }
    System.out.printf(
        Locale.ROOT,
        "The bank is %.1f times as fast as one oscillator at a time, and %.2f times as fast as the Vector API.%n",
        scores.get("bank") / scores.get("oneAtATime"),
        scores.get("bank") / scores.get("vectorApi"));
  }
}
