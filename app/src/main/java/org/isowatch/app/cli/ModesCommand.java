package org.isowatch.app.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isowatch.analytics.modes.ModeFinder;
import org.isowatch.core.ageing.ModalSurvey;
import org.isowatch.core.ageing.Mode;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.json.Json;
import org.isowatch.core.waveform.Recording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "modes",
    description = "Find frequencies, damping and mode shapes in ambient vibration.",
    sortOptions = false)
final class ModesCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "RECORD", description = "Files, folders or archives.")
  List<Path> records;

  @Mixin ChannelChoice channels;

  @Mixin RecordOptions options;

  @Option(names = "--json", description = "Print one JSON document.")
  boolean json;

  @Override
  void run() {
    ModalSurvey survey =
        ModeFinder.in(inSi(channels.accelerations(options.read(records), this::remark)));
    if (json) {
      out().println(Json.write(survey));
      return;
    }
    out()
        .println(
            "Modes in "
                + Decimals.format(survey.duration(), 4)
                + " s: "
                + survey.modes().size()
                + (survey.simulated() ? " (simulated data)" : ""));
    TerminalTable table =
        new TerminalTable(
            Stream.concat(Stream.of("Frequency, Hz", "Damping, %"), survey.channels().stream())
                .toArray(String[]::new));
    for (Mode mode : survey.modes()) {
      table.row(
          Stream.concat(
                  Stream.of(
                      Decimals.format(mode.frequency(), 4),
                      Decimals.format(100 * mode.damping(), 2)),
                  DoubleStream.of(mode.shape())
                      .mapToObj(value -> String.format(Locale.ROOT, "%+.2f", value)))
              .toArray(String[]::new));
    }
    table.print(out());
    TerminalTable.printList(
        out(),
        "Steady tones, which are no modes",
        DoubleStream.of(survey.tones())
            .mapToObj(tone -> Decimals.format(tone, 4) + " Hz")
            .toList());
    TerminalTable.printList(out(), "Notes", survey.notes());
  }

  /** A mode shape needs the same unit on every channel. */
  private static Recording inSi(Recording recording) {
    return new Recording(
        recording.traces().stream()
            .map(trace -> trace.scaled(requireNonNull(trace.unit()).toSi(1), null))
            .toList(),
        recording.dated(),
        recording.simulated());
  }
}
