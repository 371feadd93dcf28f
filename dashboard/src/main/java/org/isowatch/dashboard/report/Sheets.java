package org.isowatch.dashboard.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Point;
import org.isowatch.core.reading.ResponseSpectrum;
import org.isowatch.core.reading.RotatedSpectrum;
import org.isowatch.core.text.Language;

/** Plots without a report around them, laid out in one PNG file. */
public final class Sheets {
  private static final int TITLE_HEIGHT = 28;

  private Sheets() {}

  /** Response, energy, work and power spectra, under the given names. */
  public static byte[] ofSpectra(
      Map<String, ResponseSpectrum> curves, List<RotatedSpectrum> rotated, boolean simulated) {
    ReportText words = ReportText.in(Language.ENGLISH);
    SpectrumPlots plots = new SpectrumPlots(words, curves);
    List<Picture> pictures =
        new ArrayList<>(plots.acceleration(rotated, new double[0]).stream().toList());
    pictures.addAll(plots.others(Picture.FULL));
    return sheet(words, words.say("spectra"), simulated, pictures);
  }

  /** Orbits, loops, histories and profiles. */
  public static byte[] ofAssessment(Building building, Assessment assessment, Language language) {
    ReportText words = ReportText.in(language);
    BuildingPlots plots = new BuildingPlots(words, building, assessment);
    List<Picture> pictures = new ArrayList<>(plots.orbits());
    for (LayerResult layer : assessment.isolation()) {
      pictures.addAll(plots.loops(layer));
      plots.displacementHistory(layer).ifPresent(pictures::add);
    }
    pictures.addAll(plots.accelerationHistories());
    pictures.addAll(plots.profiles());
    return sheet(
        words,
        building.name() + ": " + words.say("verdict." + assessment.verdict()),
        assessment.simulated(),
        pictures);
  }

  /** Fills rows from the left, as words fill lines. */
  private static byte[] sheet(
      ReportText words, String title, boolean simulated, List<Picture> pictures) {
    List<Point> places = new ArrayList<>();
    int left = 0;
    int top = TITLE_HEIGHT;
    int bottom = top;
    for (Picture picture : pictures) {
      if (left + picture.width() > Picture.FULL) {
        left = 0;
        top = bottom;
      }
      places.add(new Point(left, top));
      left += picture.width();
      bottom = Math.max(bottom, top + picture.height());
    }
    return Picture.draw(
            Picture.FULL,
            bottom,
            title,
            graphics -> {
              graphics.setColor(Plot.INK);
              graphics.setFont(Fonts.sized(13));
              graphics.drawString(
                  (simulated ? words.say("simulated-short") + ". " : "") + title, 8, 18);
              for (int index = 0; index < pictures.size(); index++) {
                Picture picture = pictures.get(index);
                graphics.drawImage(
                    picture.image(),
                    (int) places.get(index).x(),
                    (int) places.get(index).y(),
                    picture.width(),
                    picture.height(),
                    null);
              }
            })
        .png();
  }
}
