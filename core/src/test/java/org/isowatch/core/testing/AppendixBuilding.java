package org.isowatch.core.testing;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;

/**
 * The seven-storey frame of Appendices В and Г of SN KR 20-03:2025. They give only its whole mass,
 * which is here shared evenly among its eight slabs.
 */
public final class AppendixBuilding {
  public static final double MASS = 5_665_000;

  /** The bilinear law that follows from В2. */
  public static final String BILINEAR =
      "type: lead-rubber, characteristic_strength: 71.3 kN, post_yield_stiffness: 530.8 kN/m, yield_displacement: 25 mm";

  /** Keff, with which Г1.3.2 finds the periods. */
  public static final String LINEAR =
      "type: high-damping-rubber, effective_stiffness: 709 kN/m, effective_damping: 0 %";

  private AppendixBuilding() {}

  /** On a grid of 7 by 5 of the given bearings, with a fixed-base period in seconds. */
  public static Building on(String bearings, double fixedBasePeriod) {
    String slabs =
        IntStream.range(0, 8)
            .mapToObj(
                slab -> "{id: s" + slab + ", elevation: " + 330 * slab + " cm, mass: 708125 kg}")
            .collect(Collectors.joining(", "));
    String grid =
        IntStream.range(0, 35)
            .mapToObj(
                each -> "[" + (6 * (each % 7) - 18) + " m, " + (450 * (each / 7) - 900) + " cm]")
            .collect(Collectors.joining(", "));
    String yaml =
        """
        id: appendix
        name: Appendix
        plan: {x: 36 m, y: 18 m, x_azimuth: 90}
        site: {ag: 0.44 g, soil: II, soil_factor: 1.0}
        superstructure: {partitions: ductile, fixed_base_period: %s s}
        levels: [{id: ground, elevation: -1 m}, %s]
        isolation:
          - below: ground
            above: s0
            design_displacement: 400 mm
            bearings: [{count: 35, %s, positions: [%s]}]
        sensors:
          - {channel: GX, level: ground, azimuth: 90, unit: m/s2}
          - {channel: BX, level: s0, azimuth: 90, unit: m/s2}
        """;
    return BuildingFile.parse(
            "appendix.yaml", yaml.formatted(fixedBasePeriod, slabs, bearings, grid))
        .building();
  }
}
