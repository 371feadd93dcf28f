package org.isowatch.analytics.bearingtest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.isowatch.core.bearingtest.BearingTest;
import org.isowatch.core.bearingtest.Cycle;
import org.isowatch.core.bearingtest.Remark;
import org.isowatch.core.bearingtest.RigRecord;
import org.isowatch.core.bearingtest.TestLoops;
import org.isowatch.core.input.InputException;

/**
 * Turns a test rig's record into each cycle's properties, after SN KR 20-03:2025, 8.3.3 and 8.3.4.
 */
public final class BearingTestAnalysis {

  /** With fewer samples to a cycle, the chords cut 1 % or more off an ellipse. */
  private static final int COARSE = 26;

  /** A cycle that lacks more than one row, and more than this share of them, is left out. */
  private static final double MOST_MISSING = 0.05;

  /** Damping below this is not noise on an elastic loop. */
  private static final double NEGATIVE_DAMPING = -0.01;

  /** Beyond this the loop is a damper's, whose force at the peak is too small to divide by. */
  private static final double MOST_DAMPING = 2;

  private static final int MOST_CYCLES = 10_000;

  /** No rig moves a bearing so far, m. */
  private static final double LONGEST_STROKE = 10;

  /** A force whose range is under so many deviations of its noise holds no signal. */
  private static final double LEAST_SIGNAL = 10;

  private final RigRecord record;
  private final double noise;
  private final double forceNoise;
  private final double gate;
  private final List<Remark> remarks;

  private BearingTestAnalysis(RigRecord record) {
    this.record = record;
    this.noise = Samples.noiseOf(record.displacement());
    this.forceNoise = Samples.noiseOf(record.force());
    this.gate = Reversals.gateOf(record.displacement(), noise);
    this.remarks = new ArrayList<>(record.remarks());
  }

  /**
   * Every sample is either in a cycle or named in a remark.
   *
   * @throws InputException if the record holds no full cycle
   */
  public static TestLoops of(RigRecord record) {
    return new BearingTestAnalysis(record).analyse();
  }

  private TestLoops analyse() {
    requireSignal("displacement", record.columns().displacement(), record.displacement(), noise);
    requireSignal("force", record.columns().force(), record.force(), forceNoise);
    if (Samples.rangeOf(record.displacement()) > LONGEST_STROKE) {
      throw mistake("the displacement spans more than 10 m. Check its unit.");
    }
    List<CycleFinder.Span> spans = wholeCycles();
    double[] force = record.force();
    if (isReversed(spans)) {
      force = DoubleStream.of(force).map(value -> -value).toArray();
      remark(Remark.Kind.FORCE_REVERSED, 0, force.length - 1);
    }
    List<Cycle> cycles = new ArrayList<>();
    List<TestLoops.Loop> loops = new ArrayList<>();
    for (CycleFinder.Span span : spans) {
      TestLoops.Loop loop = loopOf(span, force);
      loops.add(loop);
      cycles.add(cycle(cycles.size() + 1, span, measure(loop)));
    }
    remarkOnCycles(
        Remark.Kind.COARSE,
        spans,
        place -> spans.get(place).to() - spans.get(place).from() < COARSE);
    remarkOnCycles(Remark.Kind.NEGATIVE_ENERGY, spans, place -> givesOutEnergy(cycles.get(place)));
    remarks.sort(Comparator.comparingInt(Remark::firstLine));
    String file = String.valueOf(Path.of(record.source()).getFileName());
    return new TestLoops(
        new BearingTest(file, record.simulated(), record.columns(), cycles, remarks), loops);
  }

  private static boolean givesOutEnergy(Cycle cycle) {
    return cycle.energy() < 0 && !(cycle.damping() >= NEGATIVE_DAMPING);
  }

  private void requireSignal(String quantity, String column, double[] values, double deviation) {
    // Few samples to a cycle pass for noise, but a short record is soon looked through.
    double least = values.length < 2 * COARSE ? 0 : LEAST_SIGNAL * deviation;
    if (!(Samples.rangeOf(values) > least)) {
      throw mistake(
          "the %s in column '%s' does not change, or only by noise. Check that it is the right column."
              .formatted(quantity, column));
    }
  }

  private List<CycleFinder.Span> wholeCycles() {
    List<CycleFinder.Span> whole = new ArrayList<>();
    int next = 0;
    for (CycleFinder.Span span : CycleFinder.find(record.displacement(), gate)) {
      remarkOnUnused(next, (int) span.from() - 1);
      next = (int) Math.ceil(span.to()) + 1;
      if (lacksRows(span)) {
        remark(Remark.Kind.GAP, first(span), last(span));
      } else {
        whole.add(span);
      }
    }
    remarkOnUnused(next, record.lines().length - 1);
    if (whole.isEmpty()) {
      throw mistake(
          "there is no full cycle with all its rows. The displacement must pass a peak and a trough, and come back to where it began.");
    }
    if (whole.size() > MOST_CYCLES) {
      throw mistake("there are more than " + MOST_CYCLES + " cycles. Cut the table into parts.");
    }
    return whole;
  }

  private void remarkOnUnused(int from, int to) {
    if (from <= to) {
      double[] x = record.displacement();
      double moved =
          Samples.rangeOf(Arrays.copyOfRange(x, Math.max(0, from - 1), Math.min(x.length, to + 2)));
      remark(moved > gate ? Remark.Kind.PARTIAL_CYCLE : Remark.Kind.REST, from, to);
    }
  }

  private boolean lacksRows(CycleFinder.Span span) {
    Remark lines = about(Remark.Kind.GAP, (int) span.from(), (int) Math.ceil(span.to()));
    int missing =
        record.remarks().stream()
            .filter(each -> each.kind() == Remark.Kind.MISSING_VALUE)
            .filter(
                each -> each.firstLine() > lines.firstLine() && each.lastLine() < lines.lastLine())
            .mapToInt(each -> each.lastLine() - each.firstLine() + 1)
            .sum();
    return missing > Math.max(1, MOST_MISSING * (span.to() - span.from() + missing));
  }

  /** A bearing resists its displacement. A damper has hardly any stiffness, but it takes energy. */
  private boolean isReversed(List<CycleFinder.Span> spans) {
    double stored = 0;
    double dissipated = 0;
    for (CycleFinder.Span span : spans) {
      HysteresisLoop loop = measure(loopOf(span, record.force()));
      stored += 2 * Math.PI * loop.forceAtPeak() * loop.amplitude();
      dissipated += loop.area();
    }
    return stored + dissipated < 0;
  }

  private TestLoops.Loop loopOf(CycleFinder.Span span, double[] force) {
    return new TestLoops.Loop(
        Samples.between(record.displacement(), span.from(), span.to()),
        Samples.between(force, span.from(), span.to()));
  }

  private HysteresisLoop measure(TestLoops.Loop loop) {
    return new HysteresisLoop(loop.displacement(), loop.force(), noise, forceNoise);
  }

  private Cycle cycle(int number, CycleFinder.Span span, HysteresisLoop loop) {
    double force = loop.forceAtPeak();
    double energy = loop.area();
    double damping = energy / (2 * Math.PI * force * loop.amplitude());
    HysteresisLoop.Sides sides = loop.sides();
    int from = record.lines()[first(span)];
    int to = record.lines()[last(span)];
    double duration = Samples.at(record.time(), span.to()) - Samples.at(record.time(), span.from());
    return new Cycle(
        number,
        Math.min(from, to),
        Math.max(from, to),
        loop.amplitude(),
        loop.centre(),
        force,
        force / loop.amplitude(),
        energy,
        force > 0 && Math.abs(damping) <= MOST_DAMPING ? damping : Double.NaN,
        sides.strength(),
        sides.postYieldStiffness(),
        Math.abs(
            Arrays.stream(record.axialForce(), first(span), last(span) + 1)
                .average()
                .orElse(Double.NaN)),
        duration > 0 ? duration : Double.NaN);
  }

  /** One remark for each run of cycles of which something holds. */
  private void remarkOnCycles(Remark.Kind kind, List<CycleFinder.Span> spans, IntPredicate holds) {
    int start = 0;
    for (int place = 0; place <= spans.size(); place++) {
      if (place == spans.size() || !holds.test(place)) {
        if (place > start) {
          remark(kind, first(spans.get(start)), last(spans.get(place - 1)));
        }
        start = place + 1;
      }
    }
  }

  private static int first(CycleFinder.Span span) {
    return (int) Math.round(span.from());
  }

  private static int last(CycleFinder.Span span) {
    return (int) Math.round(span.to());
  }

  private void remark(Remark.Kind kind, int from, int to) {
    remarks.add(about(kind, from, to));
  }

  private Remark about(Remark.Kind kind, int from, int to) {
    int[] lines = record.lines();
    return new Remark(kind, Math.min(lines[from], lines[to]), Math.max(lines[from], lines[to]));
  }

  private InputException mistake(String cause) {
    return new InputException(record.source() + ": " + cause);
  }
}
