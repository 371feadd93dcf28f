package org.isowatch.app.cli;

import java.io.PrintWriter;
import java.util.List;
import org.isowatch.analytics.spectra.RecordSpectra;
import org.isowatch.core.assessment.IntensityMeasures;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.reading.ResponseSpectrum;
import org.isowatch.core.reading.RotatedSpectrum;
import org.isowatch.core.unit.Unit;

/** Spectra as a terminal shows them. */
final class SpectraText {
  private SpectraText() {}

  static void print(RecordSpectra spectra, PrintWriter out) {
    out.println(spectra.simulated() ? "Intensity measures (simulated data)" : "Intensity measures");
    TerminalTable measures =
        new TerminalTable(
            "Channel",
            "Rate, Hz",
            "PGA, m/s2",
            "PGV, m/s",
            "Arias, m/s",
            "CAV, m/s",
            "Duration 5-95 %, s");
    for (RecordSpectra.Channel channel : spectra.channels()) {
      IntensityMeasures each = channel.measures();
      measures.row(
          channel.id(),
          number(channel.rate()),
          number(each.peakAcceleration()),
          number(each.peakVelocity()),
          number(each.arias()),
          number(each.cumulativeVelocity()),
          number(each.duration()));
    }
    measures.print(out);
    for (RecordSpectra.Channel channel : spectra.channels()) {
      for (ResponseSpectrum spectrum : channel.spectra()) {
        TerminalTable table =
            new TerminalTable(
                "Period, s",
                "PSA, m/s2",
                "PSV, m/s",
                "SD, m",
                "Input energy, J/kg",
                "Work, m",
                "Power, m/s");
        print(out, channel.id(), spectrum.damping(), table, columnsOf(spectrum));
      }
    }
    for (RotatedSpectrum spectrum : spectra.rotd()) {
      TerminalTable table = new TerminalTable("Period, s", "RotD50, m/s2", "RotD100, m/s2");
      List<double[]> columns = List.of(spectrum.periods(), spectrum.median(), spectrum.largest());
      print(out, "Both channels", spectrum.damping(), table, columns);
    }
  }

  /** In the order of every table of spectra. */
  static List<double[]> columnsOf(ResponseSpectrum spectrum) {
    return List.of(
        spectrum.periods(),
        spectrum.pseudoAcceleration(),
        spectrum.pseudoVelocity(),
        spectrum.displacement(),
        spectrum.inputEnergy(),
        spectrum.work(),
        spectrum.power());
  }

  private static void print(
      PrintWriter out, String name, double damping, TerminalTable table, List<double[]> columns) {
    out.println();
    out.println(name + ", " + Unit.PER_CENT.format(damping) + " damping");
    for (int index = 0; index < columns.get(0).length; index++) {
      int row = index;
      table.row(columns.stream().map(column -> number(column[row])).toArray(String[]::new));
    }
    table.print(out);
  }

  private static String number(double value) {
    return Decimals.format(value, 4);
  }
}
