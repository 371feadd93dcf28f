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
import org.isowatch.core.bearingtest.StepChange;
import org.isowatch.core.bearingtest.TestLoops;
import org.isowatch.core.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A bearing's test as a document: its loops, its tables and its notes.
 *
 * @param earlier a test to compare with; it may lack its loops
 */
public record BearingTestSheet(
    BearingTestText text,
    TestLoops tested,
    @Nullable SpecifiedBearing specified,
    @Nullable TestLoops earlier) {

  private static final int MOST_POINTS = 40_000;
  private static final int TITLE_HEIGHT = 28;

  /** With more amplitudes than colours, all loops are one curve. */
  private static final int MOST_CURVES = 5;

  public Report with(List<BearingTestText.Section> sections, List<String> notes) {
    ReportText words = ReportText.in(text.language());
    String title = text.title(tested.test());
    Markup content =
        Markup.all(
            Markup.of("h1", text.say("sheet")),
            Markup.of(tested.test().simulated() ? "p.simulated" : "p", title),
            figure("figure-loops", loops(words)),
            earlier == null ? Markup.NONE : figure("figure-earlier", comparison(words, earlier)),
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
    return Captioned.figure(text.say(caption), Plot.drawAll(plots));
  }

  private static Markup section(BearingTestText.Section section) {
    return section.rows().size() > 1
        ? Captioned.table(
            section.title(), section.rows(), section.sentences().toArray(String[]::new))
        : Markup.together(Markup.of("h2", section.title()), Markup.list("ul", section.sentences()));
  }

  private Plot loops(ReportText words) {
    Plot plot = forceAgainstDisplacement(words);
    List<AmplitudeStep> steps = tested.test().amplitudes();
    if (steps.size() > MOST_CURVES) {
      addLoops(
          plot,
          text.say("measured"),
          tested,
          tested.test().cycles().stream().map(Cycle::number).toList());
    } else {
      steps.forEach(
          step ->
              addLoops(
                  plot,
                  text.say("at-amplitude", text.milli(step.amplitude())),
                  tested,
                  step.cycles()));
    }
    if (specified != null) {
      SpecifiedLoop loop =
          SpecifiedLoop.of(specified.law(), steps.get(steps.size() - 1).amplitude());
      plot.outline(
          text.say("nominal"),
          Plot.in(Unit.MILLIMETRE, loop.displacement()),
          Plot.in(Unit.KILONEWTON, loop.force()));
    }
    return plot;
  }

  /** At the largest amplitude that both tests have; empty if there is none. */
  private Plot comparison(ReportText words, TestLoops before) {
    Plot plot = forceAgainstDisplacement(words);
    List<AmplitudeStep> steps = tested.test().amplitudes();
    for (int place = steps.size() - 1; place >= 0; place--) {
      StepChange change = before.test().changeTo(steps.get(place)).orElse(null);
      if (change != null) {
        addLoops(plot, text.say("this-test"), tested, steps.get(place).cycles());
        AmplitudeStep then = change.earlier();
        if (before.loops().isEmpty()) {
          double[] ends = {-then.amplitude(), then.amplitude()};
          double[] forces = {then.stiffness() * ends[0], then.stiffness() * ends[1]};
          plot.reference(
              text.say("earlier-secant"),
              Plot.in(Unit.MILLIMETRE, ends),
              Plot.in(Unit.KILONEWTON, forces));
        } else {
          addLoops(plot, text.say("earlier-test"), before, then.cycles());
        }
        break;
      }
    }
    return plot;
  }

  private Plot forceAgainstDisplacement(ReportText words) {
    return new Plot(
        words, Picture.FULL, 280, text.say("axis.displacement"), text.say("axis.force"));
  }

  private static void addLoops(Plot plot, String name, TestLoops test, List<Integer> numbers) {
    int stride =
        1 + test.loops().stream().mapToInt(loop -> loop.force().length).sum() / MOST_POINTS;
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder force = DoubleStream.builder();
    for (int number : numbers) {
      TestLoops.Loop loop = test.loops().get(number - 1);
      Cycle cycle = test.test().cycles().get(number - 1);
      double middle = loop.middleForce();
      for (int index = 0; index < loop.force().length; index += stride) {
        x.add(loop.displacement()[index] - cycle.centre());
        force.add(loop.force()[index] - middle);
      }
      x.add(0);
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
      plot.outline(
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
