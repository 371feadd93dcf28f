package org.isowatch.app.bench;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.text.Resources;
import org.isowatch.core.waveform.Frame;
import org.isowatch.ingest.simulate.ArtificialAccelerogram;
import org.isowatch.ingest.simulate.GroundMotion;

/**
 * Like buildings under one earthquake, which reaches them all within 100 ms. They feel it in ten
 * strengths, from 0.8 to 1.7 times the design's. Those that feel it least get an aftershock.
 */
record SimulatedFleet(int buildings, List<SimulatedRecord> records) {
  private static final int STRENGTHS = 10;
  private static final long SEED = 2025;

  static SimulatedFleet simulate(int buildings, int seconds) {
    Building building = BuildingFile.parse("bench", fileOf(0)).building();
    GroundMotion design =
        ArtificialAccelerogram.fittedTo(requireNonNull(building.designSpectrum()), SEED);
    int count = Math.min(STRENGTHS, buildings);
    return new SimulatedFleet(
        buildings,
        IntStream.range(0, count)
            .mapToObj(
                index ->
                    SimulatedRecord.of(
                        building,
                        design,
                        seconds,
                        1.7 - 0.1 * (count - 1 - index),
                        index == 0,
                        index * Frame.LENGTH / STRENGTHS))
            .toList());
  }

  static String idOf(int building) {
    return "bench-" + building;
  }

  static String fileOf(int building) {
    return Resources.text(SimulatedFleet.class, "building.yaml")
        .orElseThrow()
        .replace(": ID", ": " + idOf(building));
  }

  SimulatedRecord recordAt(int building) {
    return records.get(building % records.size());
  }

  boolean isWorstHit(int building) {
    return building % records.size() == records.size() - 1;
  }

  int channels() {
    return records.get(0).traces().size();
  }
}
