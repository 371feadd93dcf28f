package org.isowatch.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isowatch.analytics.spectra.RecordSpectra;
import org.isowatch.app.scenario.Accelerogram;
import org.isowatch.core.input.InputException;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.simulate.GroundMotion;

/** Reads a scenario's records, each typed as FILE, X_FILE,Y_FILE or FILE@X_CHANNEL,Y_CHANNEL. */
record SuiteRecords(RecordOptions options, Consumer<String> remarks) {
  /** As SEED, K-NET, PEER and tables name a vertical channel. */
  private static final Pattern VERTICAL = Pattern.compile("(?i).*(Z|UD[12]?|UP|DWN)");

  List<Accelerogram> read(List<String> typed) {
    List<Accelerogram> records = new ArrayList<>();
    for (String each : typed) {
      Accelerogram record = read(each);
      for (Accelerogram earlier : records) {
        if (record.repeats(earlier)) {
          throw new InputException(
              "%s: it holds the same motion as %s. Each record must be of another earthquake (7.1.9)."
                  .formatted(record.name(), earlier.name()));
        }
      }
      records.add(record);
    }
    return records;
  }

  private Accelerogram read(String typed) {
    int at = typed.lastIndexOf('@');
    boolean namesChannels = at > 0 && !exists(typed) && exists(typed.substring(0, at));
    Recording recording =
        options.read(filesOf(namesChannels ? typed.substring(0, at) : typed)).withoutFlags();
    try {
      List<Trace> traces =
          namesChannels ? named(recording, typed.substring(at + 1)) : horizontal(recording, typed);
      GroundMotion raw = GroundMotion.of(Recording.measured(startingTogether(traces)));
      return new Accelerogram(
          typed,
          recording.simulated(),
          GroundMotion.of(
              withoutOffset(raw.x(), raw.rate()), withoutOffset(raw.y(), raw.rate()), raw.rate()));
    } catch (InputException unusable) {
      throw new InputException(typed + ": " + unusable.getMessage(), unusable);
    }
  }

  private static boolean exists(String name) {
    return Files.exists(Path.of(name));
  }

  private static List<Path> filesOf(String typed) {
    List<Path> files =
        exists(typed)
            ? List.of(Path.of(typed))
            : Stream.of(typed.split(",", 2)).map(String::strip).map(Path::of).toList();
    if (files.stream().anyMatch(file -> file.toString().isEmpty())) {
      throw new InputException(
          "'" + typed + "' lacks a file's name. Write a pair as X_FILE,Y_FILE, without a space.");
    }
    return files;
  }

  private static List<Trace> named(Recording recording, String names) {
    List<Trace> traces = new ArrayList<>();
    for (String name : names.split(",", -1)) {
      if (!traces.addAll(
          recording.traces().stream()
              .filter(each -> each.channel().equalsIgnoreCase(name))
              .toList())) {
        throw new InputException(
            "it has no channel '%s', only %s."
                .formatted(name, String.join(", ", channelsOf(recording.traces()))));
      }
    }
    return traces;
  }

  private List<Trace> horizontal(Recording recording, String typed) {
    List<String> channels = channelsOf(recording.traces());
    List<String> vertical = channels.stream().filter(VERTICAL.asMatchPredicate()).toList();
    if (channels.size() == 1 || (channels.size() == 2 && vertical.size() != 1)) {
      return recording.traces();
    }
    if (channels.size() > 3 || vertical.size() != 1) {
      throw new InputException(
          "the ground motion must be one or two horizontal channels, and this record has %s. Name them, as in FILE@X_CHANNEL,Y_CHANNEL."
              .formatted(String.join(", ", channels)));
    }
    remarks.accept(typed + ": " + vertical.get(0) + " is left out as the vertical channel.");
    return recording.traces().stream().filter(each -> !vertical.contains(each.channel())).toList();
  }

  private static List<String> channelsOf(List<Trace> traces) {
    return traces.stream().map(Trace::channel).distinct().toList();
  }

  /** Channels whose times do not overlap are kept whole, as a pair put together by hand. */
  private static List<Trace> startingTogether(List<Trace> traces) {
    long latest = traces.stream().mapToLong(Trace::start).max().orElseThrow();
    return traces.stream().map(each -> each.between(latest, each.end()).orElse(each)).toList();
  }

  /** A sensor's offset would push the isolation aside for the whole run. */
  private static double[] withoutOffset(double[] samples, double rate) {
    double offset = samples.length == 0 ? 0 : RecordSpectra.offsetOf(samples, rate);
    return DoubleStream.of(samples).map(value -> value - offset).toArray();
  }
}
