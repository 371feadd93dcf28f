package org.isowatch.app.bench;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.text.Resources;
import org.isowatch.core.waveform.Frame;
import org.isowatch.ingest.simulate.ArtificialAccelerogram;
import org.isowatch.ingest.simulate.GroundMotion;

/**
 * Equal buildings under one earthquake, which reaches them all within 100 ms. They feel it in ten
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
    List<SimulatedRecord> records = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      double strength = 1.7 - 0.1 * (count - 1 - index);
      long offset = index * Frame.LENGTH / STRENGTHS;
      records.add(SimulatedRecord.of(building, design, seconds, strength, index == 0, offset));
    }
    return new SimulatedFleet(buildings, List.copyOf(records));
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
