package org.isowatch.dashboard.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.isowatch.core.reading.ResponseSpectrum;
import org.isowatch.core.reading.RotatedSpectrum;
import org.isowatch.core.unit.Unit;

/** The pictures of a set of named response spectra, all at the same periods. */
record SpectrumPlots(ReportText words, Map<String, ResponseSpectrum> curves) {

  /** Pseudo-acceleration; the design spectrum may be empty. */
  Optional<Picture> acceleration(List<RotatedSpectrum> rotated, double[] design) {
    Plot plot =
        plot(Picture.FULL, 210, "PSA, g", each -> Plot.in(Unit.G, each.pseudoAcceleration()));
    for (RotatedSpectrum each : rotated) {
      String damping =
          rotated.size() == 1 ? "" : ", " + words.quantity(each.damping(), Unit.PER_CENT);
      plot.line("RotD50" + damping, each.periods(), Plot.in(Unit.G, each.median()));
      plot.line("RotD100" + damping, each.periods(), Plot.in(Unit.G, each.largest()));
    }
    if (design.length > 0) {
      double[] periods = curves.values().iterator().next().periods();
      plot.reference(words.say("design-spectrum"), periods, Plot.in(Unit.G, design));
    }
    return plot.draw();
  }

  /** Displacement, input energy, work and power. */
  List<Picture> others(int width) {
    String displacement = "SD, " + words.language().symbol(Unit.MILLIMETRE);
    return Plot.drawAll(
        plot(width, 150, displacement, each -> Plot.in(Unit.MILLIMETRE, each.displacement())),
        plot(width, 150, words.say("input-energy"), ResponseSpectrum::inputEnergy),
        plot(width, 150, words.withUnit("work", Unit.METRE), ResponseSpectrum::work),
        plot(width, 150, words.withUnit("power", Unit.METRE_PER_SECOND), ResponseSpectrum::power));
  }

  private Plot plot(
      int width, int height, String label, Function<ResponseSpectrum, double[]> values) {
    Plot plot =
        new Plot(words, width, height, words.withUnit("period", Unit.SECOND), label).logarithmic();
    curves.forEach((name, spectrum) -> plot.line(name, spectrum.periods(), values.apply(spectrum)));
    return plot;
  }
}
