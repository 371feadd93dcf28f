package org.isowatch.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.isowatch.analytics.spectra.Periods;
import org.isowatch.analytics.spectra.RecordSpectra;
import org.isowatch.core.json.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "spectrum",
    description = "Spectra and intensity measures of accelerograms.",
    sortOptions = false)
final class SpectrumCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "RECORD", description = "Files or folders.")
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

  @Mixin RecordOptions options;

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
    RecordSpectra spectra = RecordSpectra.of(options.read(records), periods, fractions, rotd);
    if (json) {
      out().println(Json.write(spectra));
    } else {
      SpectraText.print(spectra, out());
    }
  }
}
