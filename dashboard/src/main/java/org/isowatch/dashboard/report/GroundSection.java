package org.isowatch.dashboard.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.isowatch.core.assessment.GroundResult;
import org.isowatch.core.assessment.IntensityMeasures;
import org.isowatch.core.reading.FourierSpectrum;
import org.isowatch.core.reading.ResponseSpectrum;
import org.isowatch.core.unit.Unit;

/** The ground motion, for the engineer. */
record GroundSection(ReportText words, GroundResult ground) {

  Markup markup() {
    Map<String, ResponseSpectrum> curves = new LinkedHashMap<>();
    String yLabel = words.withUnit("fourier", Unit.METRE_PER_SECOND);
    Plot fourier = new Plot(words, Picture.FULL, 150, words.say("frequency"), yLabel).logarithmic();
    for (GroundResult.Component component : ground.components()) {
      curves.put(component.direction(), component.spectrum());
      FourierSpectrum spectrum = component.fourier();
      fourier.line(component.direction(), spectrum.frequencies(), spectrum.amplitudes());
    }
    SpectrumPlots plots = new SpectrumPlots(words, curves);

    Markup heading = words.element("h2", "ground", ground.level());
    Optional<Picture> acceleration =
        plots.acceleration(Stream.ofNullable(ground.rotd()).toList(), ground.designSpectrum());
    return Markup.all(
        Markup.together(
            heading,
            Markup.list("ul", remarks()),
            Captioned.table(words.say("caption.measures"), measures(), words.say("measures-note"))),
        Captioned.figure(words.say("caption.ground-spectra"), acceleration),
        Captioned.figure(words.say("caption.other-spectra"), plots.others(Picture.HALF)),
        Captioned.figure(words.say("caption.fourier"), fourier.draw()));
  }

  private List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    String pga = words.quantity(ground.peakAcceleration(), Unit.G);
    String pgv = words.quantity(ground.peakVelocity(), Unit.METRE_PER_SECOND);
    remarks.add(words.say("ground.peaks", pga, pgv, words.intensity(ground.intensity())));
    addShare(remarks, "ground.over-design", ground.overDesign());
    addShare(remarks, "ground.at-isolation", ground.overDesignAtIsolation());
    addShare(remarks, "ground.passed", ground.accelerationPassed());
    remarks.add(words.say("ground.informs"));
    return remarks;
  }

  private void addShare(List<String> remarks, String key, double share) {
    if (Double.isFinite(share)) {
      remarks.add(words.say(key, words.quantity(share, Unit.PER_CENT)));
    }
  }

  private List<List<String>> measures() {
    List<List<String>> rows = new ArrayList<>();
    String arias = words.say("arias");
    rows.add(List.of(words.say("direction"), "PGA", "PGV", arias, "CAV", words.say("duration")));
    for (GroundResult.Component component : ground.components()) {
      IntensityMeasures each = component.measures();
      rows.add(
          List.of(
              component.direction(),
              words.quantity(each.peakAcceleration(), Unit.G),
              words.quantity(each.peakVelocity(), Unit.METRE_PER_SECOND),
              words.quantity(each.arias(), Unit.METRE_PER_SECOND),
              words.quantity(each.cumulativeVelocity(), Unit.METRE_PER_SECOND),
              words.quantity(each.duration(), Unit.SECOND)));
    }
    return rows;
  }
}
