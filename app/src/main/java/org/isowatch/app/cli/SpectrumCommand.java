package org.isowatch.app.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.isowatch.analytics.spectra.Periods;
import org.isowatch.analytics.spectra.RecordSpectra;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.ResponseSpectrum;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Recording;
import org.isowatch.dashboard.report.Sheets;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "spectrum",
    description = "Spectra and intensity measures of accelerograms.",
    sortOptions = false)
final class SpectrumCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "RECORD", description = "Files, folders or archives.")
  List<Path> records;

  @Option(
      names = "--periods",
      split = ",",
      paramLabel = "SECONDS",
      description = "Periods (default: 100 from 0.05 to 10 s).")
  double[] periods = Periods.standard();

  @Option(
      names = "--damping",
      split = ",",
      paramLabel = "PERCENT",
      description = "Per cent of critical (default: 5).")
  double[] dampings = {5};

  @Option(names = "--rotd", description = "Add RotD50 and RotD100 of two horizontal channels.")
  boolean rotd;

  @Mixin ChannelChoice channels;

  @Mixin RecordOptions options;

  @Option(names = "--csv", paramLabel = "FILE", description = "Write the spectra as a table.")
  @Nullable Path csv;

  @Option(names = "--plot", paramLabel = "FILE.png", description = "Draw the spectra.")
  @Nullable Path plot;

  @Option(names = "--json", description = "Print one JSON document.")
  boolean json;

  @Override
  void run() {
    DoubleStream.of(periods).forEach(period -> inRange("--periods", period, 0.001, 100));
    double[] fractions =
        DoubleStream.of(dampings)
            .map(percent -> inRange("--damping", percent, 0, 99) / 100)
            .toArray();
    if (DoubleStream.of(dampings).anyMatch(percent -> percent > 0 && percent < 0.3)) {
      remark("--damping is in per cent: 5 means 5 % of critical.");
    }
    if (plot != null) {
      extensionOf("--plot", plot, "png");
    }
    Recording recording = channels.accelerations(options.read(records), this::remark);
    RecordSpectra spectra;
    try (Progress progress = progress("Computing spectra")) {
      spectra = RecordSpectra.of(recording, periods, fractions, rotd, progress);
    }
    if (csv != null) {
      write(csv, CsvTables.of(spectra));
    }
    if (plot != null) {
      write(plot, draw(spectra));
    }
    if (json) {
      println(Json.write(spectra));
    } else {
      SpectraText.print(spectra, out());
    }
  }

  private static byte[] draw(RecordSpectra spectra) {
    Map<String, ResponseSpectrum> curves = new LinkedHashMap<>();
    for (RecordSpectra.Channel channel : spectra.channels()) {
      for (ResponseSpectrum spectrum : channel.spectra()) {
        curves.put(channel.id() + ", " + Unit.PER_CENT.format(spectrum.damping()), spectrum);
      }
    }
    return Sheets.ofSpectra(curves, spectra.rotd(), spectra.simulated());
  }
}
