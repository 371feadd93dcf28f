package org.isowatch.app.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The file of a building of 3 to 30 storeys, with vertical sensors, drawn at random. */
record WideBuilding(
    Scenario.Bearings bearings, Layout layout, int storeys, double isolationPeriod, String soil) {
  private static final double LENGTH = 36;

  /** Beside three components on the foundation, and a vertical sensor on the slab. */
  enum Layout {
    /**
     * Twist and rocking at the slab, and two directions on every floor; every third in a tall
     * building.
     */
    DENSE,
    /** Twist and rocking at the slab, and two directions every five storeys at most. */
    FULL,
    /** The full layout, and two displacement sensors. */
    WITH_GAUGES,
    /** Two directions on the slab and on the roof of a low building. */
    SLAB_AND_ROOF,
    /** Two directions at one corner of the slab of a low building, and nothing above. */
    ONE_CORNER;

    boolean seesRocking() {
      return this != SLAB_AND_ROOF && this != ONE_CORNER;
    }
  }

  static WideBuilding draw(long seed, Random random) {
    Layout layout = List.of(Layout.values()).get((int) (seed / 5 % 5));
    int storeys =
        layout.seesRocking() && random.nextInt(3) == 0
            ? 9 + random.nextInt(22)
            : 3 + random.nextInt(6);
    return new WideBuilding(
        List.of(Scenario.Bearings.values()).get((int) (seed % 5)),
        layout,
        storeys,
        2.2 + 1.2 * random.nextDouble() + 0.05 * storeys,
        List.of("IB", "II", "III").get(random.nextInt(3)));
  }

  double fixedBasePeriod() {
    return Math.min(0.1 * storeys, 0.4 + 0.05 * storeys);
  }

  /** The file, which states the given fixed-base period, or none if that is NaN. */
  String yaml(double statedPeriod) {
    double width = Math.max(18, 1.2 * storeys);
    double mass = 600.0 * (storeys + 1);
    StringBuilder yaml =
        new StringBuilder(
            format(
                "id: sweep%nplan: {x: %.1f m, y: %.1f m, x_azimuth: 90}%nsite: {ag: 0.4 g, soil: %s}%n",
                LENGTH, width, soil));
    yaml.append(
        Double.isNaN(statedPeriod)
            ? "superstructure: {partitions: detached}\n"
            : format(
                "superstructure: {partitions: detached, fixed_base_period: %.3f s}%n",
                statedPeriod));
    yaml.append("limits: {floor_acceleration: 1 g}\nlevels:\n  - {id: ground, elevation: -1 m}\n");
    for (int level = 0; level <= storeys; level++) {
      yaml.append(format("  - {id: f%d, elevation: %d m, mass: 600 t}%n", level, 3 * level));
    }
    String positions =
        IntStream.range(0, 20)
            .mapToObj(
                index ->
                    format(
                        "[%.2f m, %.2f m]",
                        LENGTH * (index % 5 / 4.0 - 0.5),
                        width * (Math.floorDiv(index, 5) / 3.0 - 0.5)))
            .collect(Collectors.joining(", ", ", positions: [", "]}"));
    String group =
        String.format(
            Locale.ROOT,
            bearings.yaml,
            mass / 20 * Math.pow(2 * Math.PI / isolationPeriod, 2),
            0.5 * mass / 20);
    yaml.append(
            "isolation:\n  - {below: ground, above: f0, design_displacement: 350 mm, total_design_displacement: 400 mm, bearings: [")
        .append(group.replace("}", positions))
        .append("]}\n");
    return yaml.append(sensors(width / 2 - 1)).toString();
  }

  private String sensors(double edge) {
    IntBinaryOperator side = (index, bit) -> (index & bit) == 0 ? 1 : -1;
    List<String> corners =
        IntStream.range(0, 4)
            .mapToObj(
                index ->
                    format(
                        "f0, x: %d m, y: %.1f m",
                        17 * side.applyAsInt(index, 1), edge * side.applyAsInt(index, 2)))
            .toList();
    List<String> horizontal = new ArrayList<>(List.of("ground"));
    horizontal.addAll(
        switch (layout) {
          case DENSE, FULL, WITH_GAUGES -> List.of(corners.get(0), corners.get(3));
          case SLAB_AND_ROOF -> List.of("f0");
          case ONE_CORNER -> List.of(corners.get(0));
        });
    int spans =
        switch (layout) {
          case DENSE -> storeys <= 8 ? storeys : (storeys + 2) / 3;
          case FULL, WITH_GAUGES -> Math.max(2, (storeys + 4) / 5);
          case SLAB_AND_ROOF -> 1;
          case ONE_CORNER -> 0;
        };
    IntStream.rangeClosed(1, spans).forEach(span -> horizontal.add("f" + span * storeys / spans));
    List<String> vertical = new ArrayList<>(List.of("ground"));
    vertical.addAll(layout.seesRocking() ? corners : List.of("f0"));
    StringBuilder yaml = new StringBuilder("sensors:\n");
    for (int place = 0; place < horizontal.size(); place++) {
      for (int azimuth : new int[] {0, 90}) {
        yaml.append(
            format(
                "  - {channel: A%d.%d, level: %s, azimuth: %d, unit: m/s2}%n",
                place, azimuth, horizontal.get(place), azimuth));
      }
    }
    for (int place = 0; place < vertical.size(); place++) {
      yaml.append(
          format(
              "  - {channel: V%d, level: %s, azimuth: up, unit: m/s2}%n",
              place, vertical.get(place)));
    }
    for (int azimuth : layout == Layout.WITH_GAUGES ? new int[] {0, 90} : new int[0]) {
      yaml.append(
          format(
              "  - {channel: D%d, level: f0, kind: displacement, azimuth: %d, unit: m}%n",
              azimuth, azimuth));
    }
    return yaml.toString();
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the tests' class path.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
