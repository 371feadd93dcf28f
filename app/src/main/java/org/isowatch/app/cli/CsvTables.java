package org.isowatch.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isowatch.analytics.spectra.RecordSpectra;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.ResponseSpectrum;
import org.isowatch.core.reading.RotatedSpectrum;
import org.isowatch.core.text.CsvCell;
import org.isowatch.core.waveform.CsvRecord;

/** Results as CSV: SI numbers, the unit in the heading, and an empty cell for an unknown value. */
final class CsvTables {
  private final StringBuilder text = new StringBuilder();

  private CsvTables(boolean simulated, String headings) {
    text.append(simulated ? CsvRecord.SIMULATED_MARK + " data\n" : "")
        .append(headings)
        .append('\n');
  }

  static byte[] of(Assessment assessment) {
    CsvTables table =
        new CsvTables(
            assessment.simulated(), "check,where,value,limit,unit,ratio,level,at_least,clause");
    for (Check check : assessment.checks()) {
      table.row(
          check.name(),
          check.where(),
          check.value(),
          check.limit(),
          check.unit(),
          check.ratio(),
          check.level(),
          check.atLeast(),
          check.clause());
    }
    return table.text.toString().getBytes(UTF_8);
  }

  static byte[] of(RecordSpectra spectra) {
    CsvTables table =
        new CsvTables(
            spectra.simulated(),
            "channel,damping,period_s,psa_m_s2,psv_m_s,sd_m,input_energy_j_kg,work_m,power_m_s");
    for (RecordSpectra.Channel channel : spectra.channels()) {
      for (ResponseSpectrum each : channel.spectra()) {
        table.rows(channel.id(), each.damping(), SpectraText.columnsOf(each));
      }
    }
    for (RotatedSpectrum each : spectra.rotd()) {
      table.rows("RotD50", each.damping(), onlyAcceleration(each.periods(), each.median()));
      table.rows("RotD100", each.damping(), onlyAcceleration(each.periods(), each.largest()));
    }
    return table.text.toString().getBytes(UTF_8);
  }

  private static List<double[]> onlyAcceleration(double[] periods, double[] accelerations) {
    double[] none = DoubleStream.of(periods).map(period -> Double.NaN).toArray();
    return List.of(periods, accelerations, none, none, none, none, none);
  }

  private void rows(String name, double damping, List<double[]> columns) {
    for (int index = 0; index < columns.get(0).length; index++) {
      int place = index;
      row(
          Stream.concat(Stream.of(name, damping), columns.stream().map(column -> column[place]))
              .toArray());
    }
  }

  private void row(Object... cells) {
    text.append(Stream.of(cells).map(CsvTables::cell).collect(Collectors.joining(",")))
        .append('\n');
  }

  private static String cell(Object value) {
    if (value instanceof Double number) {
      return number.isNaN() ? "" : Decimals.format(number, 7);
    }
    return CsvCell.of(value.toString());
  }
}
