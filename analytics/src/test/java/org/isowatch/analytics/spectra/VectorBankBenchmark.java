package org.isowatch.analytics.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The step of {@link OscillatorBank} in the incubating Vector API, to be measured beside it. Only
 * the benchmark's profile compiles this.
 */
@State(Scope.Thread)
@Fork(value = 2, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(100 * OscillatorBankBenchmark.SAMPLES)
public class VectorBankBenchmark {
  private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;
  private static final double STEP = 0.005;

  private final double[] periods = Periods.standard();
  private final double[] motion =
      new Random(1).doubles(OscillatorBankBenchmark.SAMPLES, -1, 1).toArray();
  private final int padded = LANES.loopBound(periods.length + LANES.length() - 1);
  private final StepCoefficients tuning =
      StepCoefficients.of(
          IntStream.range(0, padded)
              .mapToDouble(index -> periods[index % periods.length])
              .toArray(),
          0.05,
          STEP);
  private final double[] peak = new double[padded];
  private final double[] bentStarts = new double[padded];
  private final double[] bentEnds = new double[padded];
  private double[] u = new double[padded];
  private double[] previousU = new double[padded];
  private double ground;
  private double previousGround;

  @Setup
  public void agreesWithTheBank() {
    OscillatorBank bank = new OscillatorBank(periods, 0.05, STEP);
    DoubleStream.of(motion).forEach(bank::step);
    vectorApi();
    for (int index = 0; index < periods.length; index++) {
      assertThat(peak[index]).isCloseTo(bank.peakDisplacement(index), withinPercentage(1e-6));
    }
  }

  @Benchmark
  public double[] vectorApi() {
    for (double sample : motion) {
      step(sample);
    }
    return peak;
  }

  private void step(double next) {
    double bend = (2 * ground - previousGround - next) / STEP;
    double[] after = previousU;
    for (int i = 0; i < padded; i += LANES.length()) {
      DoubleVector before = at(u, i);
      DoubleVector moved =
          at(tuning.perLast(), i)
              .mul(before)
              .add(at(tuning.perOlder(), i).mul(at(after, i)))
              .add(at(tuning.perNextGround(), i).mul(next))
              .add(at(tuning.perLastGround(), i).mul(ground))
              .add(at(tuning.perOlderGround(), i).mul(previousGround));
      moved.intoArray(after, i);
      before.mul(bend).add(at(bentStarts, i)).intoArray(bentStarts, i);
      moved.mul(bend).add(at(bentEnds, i)).intoArray(bentEnds, i);
      moved.abs().max(at(peak, i)).intoArray(peak, i);
    }
    previousU = u;
    u = after;
    previousGround = ground;
    ground = next;
  }

  private static DoubleVector at(double[] values, int index) {
    return DoubleVector.fromArray(LANES, values, index);
  }
}
