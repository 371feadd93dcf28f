package org.isowatch.dashboard.report;

import java.awt.Graphics2D;
import java.awt.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.building.Building;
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
    pictures.addAll(new AccelerationHistories(plots).pictures());
    pictures.addAll(plots.profiles());
    String title = building.name() + ": " + words.say("verdict." + assessment.verdict());
    return sheet(words, title, assessment.simulated(), pictures);
  }

  /** Fills rows from the left, as words fill lines. */
  private static byte[] sheet(
      ReportText words, String title, boolean simulated, List<Picture> pictures) {
    Map<Picture, Point> places = new LinkedHashMap<>();
    int left = 0;
    int top = TITLE_HEIGHT;
    int bottom = top;
    for (Picture picture : pictures) {
      if (left + picture.width() > Picture.FULL) {
        left = 0;
        top = bottom;
      }
      places.put(picture, new Point(left, top));
      left += picture.width();
      bottom = Math.max(bottom, top + picture.height());
    }
    String heading = (simulated ? words.say("simulated-short") + ". " : "") + title;
    Consumer<Graphics2D> painter =
        graphics -> {
          graphics.setColor(Plot.INK);
          graphics.setFont(Fonts.sized(13));
          graphics.drawString(heading, 8, 18);
          places.forEach(
              (picture, at) ->
                  graphics.drawImage(
                      picture.image(), at.x, at.y, picture.width(), picture.height(), null));
        };
    return Picture.draw(Picture.FULL, bottom, title, painter).png();
  }
}
