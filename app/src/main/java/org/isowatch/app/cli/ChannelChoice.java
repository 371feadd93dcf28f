package org.isowatch.app.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Consumer;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.Spelling;
import org.isowatch.core.unit.Dimension;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import picocli.CommandLine.Option;

/** The {@code --channels} option, which picks the accelerations of a recording. */
final class ChannelChoice {
  @Option(
      names = "--channels",
      split = ",",
      paramLabel = "ID",
      description = "Only these channels, as 'isowatch info' names them.")
  List<String> names = new ArrayList<>();

  /** The accelerations among those named. If there are none it keeps all, for a later error. */
  Recording accelerations(Recording recording, Consumer<String> notes) {
    List<Trace> traces = names.isEmpty() ? recording.traces() : named(recording);
    traces.forEach(ChannelChoice::requireUnit);
    List<Trace> accelerations = traces.stream().filter(ChannelChoice::isAcceleration).toList();
    List<Trace> others = traces.stream().filter(trace -> !isAcceleration(trace)).toList();
    if (!accelerations.isEmpty() && !others.isEmpty()) {
      notes.accept("Left out, as they are no accelerations: " + String.join(", ", namesOf(others)));
    }
    return new Recording(
        accelerations.isEmpty() ? traces : accelerations, recording.dated(), recording.simulated());
  }

  private static boolean isAcceleration(Trace trace) {
    return requireNonNull(trace.unit()).dimension() == Dimension.ACCELERATION;
  }

  private List<Trace> named(Recording recording) {
    List<Trace> chosen = new ArrayList<>();
    for (String name : new LinkedHashSet<>(names)) {
      List<Trace> traces =
          recording.traces().stream()
              .filter(trace -> trace.channel().equalsIgnoreCase(name))
              .toList();
      if (traces.isEmpty()) {
        throw new InputException(
            "--channels: the record has no '%s'. %s"
                .formatted(name, Spelling.suggest(name, namesOf(recording.traces()))));
      }
      chosen.addAll(traces);
    }
    return chosen;
  }

  private static void requireUnit(Trace trace) {
    if (trace.unit() == null) {
      throw new InputException(
          "the unit of channel %s is not stated, and is never guessed. For counts, pass --inventory with the sensitivity; else pass --unit with one of: %s."
              .formatted(trace.channel(), String.join(", ", Unit.symbols(Dimension.ACCELERATION))));
    }
  }

  private static List<String> namesOf(List<Trace> traces) {
    return traces.stream().map(Trace::channel).distinct().toList();
  }
}
