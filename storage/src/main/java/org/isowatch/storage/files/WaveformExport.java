package org.isowatch.storage.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.waveform.CsvRecord;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.SeedId;
import org.isowatch.core.waveform.Segments;
import org.isowatch.core.waveform.Trace;

/** An event's waveforms in the forms that other programs read. */
public final class WaveformExport {
  private final Building building;
  private final Recording recording;
  private final Map<String, Sensor> sensors = new LinkedHashMap<>();
  private final Map<String, SeedId> codes = new LinkedHashMap<>();

  WaveformExport(Building described, Recording kept) {
    this.building = described.asOf(kept.instrumentTime());
    for (Sensor sensor : building.sensors()) {
      sensors.put(sensor.channel(), sensor);
      codes.put(sensor.channel(), SeedId.assign(sensor.channel(), codes.values()));
    }
    List<Trace> traces = new ArrayList<>(Segments.join(kept.traces()));
    traces.removeIf(trace -> !sensors.containsKey(trace.channel()));
    this.recording = new Recording(traces, true, kept.simulated());
  }

  /** miniSEED 2, with values as they were recorded and the names of {@link #stationXml}. */
  public byte[] miniSeed() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      for (Trace trace : recording.traces()) {
        out.writeBytes(ArchiveRecords.encode(requireNonNull(codes.get(trace.channel())), trace));
      }
    } catch (IOException unwritable) {
      throw new UncheckedIOException(unwritable);
    }
    return out.toByteArray();
  }

  /** The direction, rate and sensitivity of each channel in {@link #miniSeed}. */
  public byte[] stationXml() {
    Map<String, StationXml.Channel> channels = new LinkedHashMap<>();
    for (Trace trace : recording.traces()) {
      SeedId id = requireNonNull(codes.get(trace.channel()));
      channels.putIfAbsent(
          trace.channel(), new StationXml.Channel(id, sensorOf(trace), trace.rate()));
    }
    return StationXml.of(building, recording, List.copyOf(channels.values()));
  }

  /** A table in SI, with each unit in its heading. */
  public byte[] csv() {
    List<Trace> converted =
        recording.traces().stream()
            .map(trace -> trace.scaled(sensorOf(trace).scale(), sensorOf(trace).kind().siUnit()))
            .toList();
    StringBuilder text = new StringBuilder();
    try {
      CsvRecord.write(new Recording(converted, true, recording.simulated()), text);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString().getBytes(UTF_8);
  }

  private Sensor sensorOf(Trace trace) {
    return requireNonNull(sensors.get(trace.channel()));
  }
}
