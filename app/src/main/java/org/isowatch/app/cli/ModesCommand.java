package org.isowatch.app.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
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
import org.isowatch.core.waveform.Trace;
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
      println(Json.write(survey));
      return;
    }
    String seconds = Decimals.format(survey.duration(), 4);
    println(
        "Modes in " + seconds + " s: " + survey.modes().size() + simulatedMark(survey.simulated()));
    List<String> headings = new ArrayList<>(List.of("Frequency, Hz", "Damping, %"));
    headings.addAll(survey.channels());
    TerminalTable table = new TerminalTable(headings.toArray(String[]::new));
    survey.modes().forEach(mode -> table.row(cellsOf(mode)));
    table.print(out());
    List<String> tones =
        DoubleStream.of(survey.tones()).mapToObj(tone -> Decimals.format(tone, 4) + " Hz").toList();
    TerminalTable.printList(out(), "Steady tones, which are no modes", tones);
    TerminalTable.printList(out(), "Notes", survey.notes());
  }

  private static String[] cellsOf(Mode mode) {
    Stream<String> shape =
        DoubleStream.of(mode.shape()).mapToObj(value -> String.format(Locale.ROOT, "%+.2f", value));
    String frequency = Decimals.format(mode.frequency(), 4);
    String damping = Decimals.format(100 * mode.damping(), 2);
    return Stream.concat(Stream.of(frequency, damping), shape).toArray(String[]::new);
  }

  /** A mode shape needs the same unit on every channel. */
  private static Recording inSi(Recording recording) {
    List<Trace> traces =
        recording.traces().stream()
            .map(trace -> trace.scaled(requireNonNull(trace.unit()).toSi(1), null))
            .toList();
    return new Recording(traces, recording.dated(), recording.simulated());
  }
}
