package org.isowatch.app.cli;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.nio.file.Path;
import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.json.Json;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "info",
    description = "List what files hold, with values as they are stored.",
    sortOptions = false)
final class InfoCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "RECORD", description = "Files, folders or archives.")
  List<Path> records;

  @Mixin RecordOptions options;

  @Option(names = "--json", description = "Print one JSON document.")
  boolean json;

  record Segment(
      String id,
      @Nullable Instant start,
      @JsonProperty("start_epoch_s") double startEpoch,
      @JsonProperty("rate_hz") double rate,
      int samples,
      double min,
      double max,
      @Nullable Unit unit) {

    static Segment of(Trace trace, boolean dated) {
      DoubleSummaryStatistics values = DoubleStream.of(trace.samples()).summaryStatistics();
      return new Segment(
          trace.channel(),
          dated ? Nanos.toInstant(trace.start()) : null,
          dated ? Nanos.toSeconds(trace.start()) : Double.NaN,
          trace.rate(),
          trace.length(),
          values.getMin(),
          values.getMax(),
          trace.unit());
    }
  }

  record Contents(boolean simulated, List<Segment> traces) {}

  @Override
  void run() {
    Recording recording = options.read(records).withoutFlags();
    List<Segment> segments =
        recording.traces().stream().map(trace -> Segment.of(trace, recording.dated())).toList();
    if (json) {
      println(Json.write(new Contents(recording.simulated(), segments)));
      return;
    }
    println("Unbroken traces: " + segments.size() + simulatedMark(recording.simulated()));
    TerminalTable table =
        new TerminalTable("Channel", "Start", "Rate, Hz", "Samples", "Min", "Max", "Unit");
    for (Trace trace : recording.traces()) {
      Segment each = Segment.of(trace, recording.dated());
      String start =
          each.start == null
              ? Decimals.format(Nanos.toSeconds(trace.start()), 9) + " s"
              : each.start.toString();
      table.row(
          each.id,
          start,
          Decimals.format(each.rate, 7),
          Integer.toString(each.samples),
          Decimals.format(each.min, 7),
          Decimals.format(each.max, 7),
          each.unit == null ? "not stated" : each.unit.symbol());
    }
    table.print(out());
  }
}
