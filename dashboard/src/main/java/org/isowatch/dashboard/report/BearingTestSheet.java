package org.isowatch.dashboard.report;

import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isowatch.core.bearingtest.AmplitudeStep;
import org.isowatch.core.bearingtest.BearingTestText;
import org.isowatch.core.bearingtest.Cycle;
import org.isowatch.core.bearingtest.SpecifiedBearing;
import org.isowatch.core.bearingtest.TestLoops;
import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.unit.Unit;
import org.jspecify.annotations.Nullable;

/** A bearing's test as a document: its loops, its tables and its notes. */
public record BearingTestSheet(
    BearingTestText text, TestLoops tested, @Nullable SpecifiedBearing specified) {

  private static final int MOST_POINTS = 40_000;
  private static final int TITLE_HEIGHT = 28;

  /** With more amplitudes than colours, all loops are one curve. */
  private static final int MOST_CURVES = 6;

  public Report with(List<BearingTestText.Section> sections, List<String> notes) {
    ReportText words = ReportText.in(text.language());
    String title = text.title(tested.test());
    Markup content =
        Markup.all(
            Markup.of("h1", text.say("sheet")),
            Markup.of(tested.test().simulated() ? "p.simulated" : "p", title),
            figure("figure-loops", loops(words)),
            figure(
                "figure-cycles",
                byCycle(
                    words,
                    "column.stiffness",
                    1e-3,
                    Cycle::stiffness,
                    SpecifiedBearing.Values::stiffness),
                byCycle(
                    words,
                    "column.damping",
                    100,
                    Cycle::damping,
                    SpecifiedBearing.Values::damping)),
            sections.stream().map(BearingTestSheet::section).toList(),
            Markup.together(Markup.of("h2", text.say("notes")), Markup.list("ul", notes)));
    return Report.of(words, title, title, content);
  }

  /** The loops alone, under the test's title. */
  public byte[] png() {
    Picture loops = loops(ReportText.in(text.language())).draw().orElseThrow();
    String title = text.title(tested.test());
    Consumer<Graphics2D> painter =
        graphics -> {
          graphics.setColor(Plot.INK);
          graphics.setFont(Fonts.sized(13));
          graphics.drawString(title, 8, 18);
          graphics.drawImage(loops.image(), 0, TITLE_HEIGHT, loops.width(), loops.height(), null);
        };
    return Picture.draw(loops.width(), TITLE_HEIGHT + loops.height(), title, painter).png();
  }

  private Markup figure(String caption, Plot... plots) {
    return Markup.together(
        Markup.pictures(Plot.drawAll(plots)), Markup.of("p.quiet", text.say(caption)));
  }

  private static Markup section(BearingTestText.Section section) {
    return Markup.all(
        Markup.of("h2", section.title()),
        Markup.table(section.rows()),
        section.sentences().stream().map(sentence -> Markup.of("p.quiet", sentence)).toList());
  }

  private Plot loops(ReportText words) {
    Plot plot =
        new Plot(words, Picture.FULL, 320, text.say("axis.displacement"), text.say("axis.force"));
    List<AmplitudeStep> steps = tested.test().amplitudes();
    if (steps.size() > MOST_CURVES) {
      addLoops(
          plot, text.say("measured"), tested.test().cycles().stream().map(Cycle::number).toList());
    } else {
      steps.forEach(
          step ->
              addLoops(
                  plot, text.say("at-amplitude", text.milli(step.amplitude())), step.cycles()));
    }
    if (specified != null) {
      double amplitude = steps.get(steps.size() - 1).amplitude();
      BilinearLaw law = specified.loopAt(amplitude);
      double peak = law.effectiveStiffness(amplitude) * amplitude;
      double unloading = 2 * Math.min(amplitude, law.yieldDisplacement());
      double knee = amplitude - unloading;
      double kneeForce = peak - unloading * law.effectiveStiffness(0);
      plot.reference(
          text.say("nominal"),
          Plot.in(Unit.MILLIMETRE, new double[] {amplitude, knee, -amplitude, -knee, amplitude}),
          Plot.in(Unit.KILONEWTON, new double[] {peak, kneeForce, -peak, -kneeForce, peak}));
    }
    return plot;
  }

  private void addLoops(Plot plot, String name, List<Integer> numbers) {
    int stride =
        1 + tested.loops().stream().mapToInt(loop -> loop.force().length).sum() / MOST_POINTS;
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder force = DoubleStream.builder();
    for (int number : numbers) {
      TestLoops.Loop loop = tested.loops().get(number - 1);
      for (int index = 0; index < loop.force().length; index += stride) {
        x.add(loop.displacement()[index]);
        force.add(loop.force()[index]);
      }
      x.add(loop.displacement()[0]);
      force.add(Double.NaN);
    }
    plot.line(
        name,
        Plot.in(Unit.MILLIMETRE, x.build().toArray()),
        Plot.in(Unit.KILONEWTON, force.build().toArray()));
  }

  private Plot byCycle(
      ReportText words,
      String axis,
      double factor,
      ToDoubleFunction<Cycle> measured,
      ToDoubleFunction<SpecifiedBearing.Values> given) {
    List<Cycle> cycles = tested.test().cycles();
    double[] numbers = cycles.stream().mapToDouble(Cycle::number).toArray();
    double[] values = cycles.stream().mapToDouble(measured).map(value -> factor * value).toArray();
    Plot plot = new Plot(words, Picture.HALF, 150, text.say("column.cycle"), text.say(axis));
    plot.dots(text.say("measured"), numbers, values);
    List<double[]> curves = new ArrayList<>(List.of(values));
    if (specified != null) {
      List<SpecifiedBearing.AtCycle> all = cycles.stream().map(specified::at).toList();
      Function<Function<SpecifiedBearing.AtCycle, SpecifiedBearing.Values>, double[]> curve =
          which ->
              all.stream().map(which).mapToDouble(given).map(value -> factor * value).toArray();
      double[] nominal = curve.apply(SpecifiedBearing.AtCycle::nominal);
      double[] lower = curve.apply(SpecifiedBearing.AtCycle::lower);
      double[] upper = curve.apply(SpecifiedBearing.AtCycle::upper);
      plot.reference(text.say("nominal"), numbers, nominal);
      // One curve that an unknown value breaks in two.
      plot.line(
          text.say("column.bounds"),
          joined(numbers, numbers[0], numbers),
          joined(lower, Double.NaN, upper));
      curves.addAll(List.of(nominal, lower, upper));
    }
    DoubleSummaryStatistics shown =
        curves.stream()
            .flatMapToDouble(DoubleStream::of)
            .filter(Double::isFinite)
            .summaryStatistics();
    // From zero, or scatter would look like change.
    return shown.getMax() > 0
        ? plot.yBetween(Math.min(0, shown.getMin()), 1.1 * shown.getMax())
        : plot;
  }

  private static double[] joined(double[] first, double between, double[] second) {
    return Stream.of(first, new double[] {between}, second)
        .flatMapToDouble(DoubleStream::of)
        .toArray();
  }
}
