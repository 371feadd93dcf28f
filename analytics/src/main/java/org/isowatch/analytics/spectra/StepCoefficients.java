package org.isowatch.analytics.spectra;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * What a bank's oscillators multiply by at each step. It never changes, so every channel of one
 * rate shares it: a fleet's events then open without working it out, and it stays in the cache.
 */
record StepCoefficients(
    double[] periods,
    double timeStep,
    List<Recurrence> recurrences,
    double[] perLast,
    double[] perOlder,
    double[] perNextGround,
    double[] perLastGround,
    double[] perOlderGround) {

  static StepCoefficients of(double[] periods, double damping, double timeStep) {
    List<Recurrence> steps =
        DoubleStream.of(periods)
            .mapToObj(period -> Recurrence.of(period, damping, timeStep))
            .toList();
    return new StepCoefficients(
        periods,
        timeStep,
        steps,
        each(steps, step -> step.uu() + step.ww()),
        each(steps, step -> step.uw() * step.wu() - step.uu() * step.ww()),
        each(steps, Recurrence::uEnd),
        each(steps, step -> step.uStart() + step.uw() * step.wEnd() - step.ww() * step.uEnd()),
        each(steps, step -> step.uw() * step.wStart() - step.ww() * step.uStart()));
  }

  private static double[] each(List<Recurrence> steps, ToDoubleFunction<Recurrence> coefficient) {
    return steps.stream().mapToDouble(coefficient).toArray();
  }
}
