package org.isowatch.core.ageing;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.isowatch.core.bearingtest.AmplitudeStep;
import org.isowatch.core.bearingtest.BearingTest;
import org.isowatch.core.bearingtest.Remark;
import org.isowatch.core.bearingtest.StepChange;
import org.isowatch.core.building.BearingLayout;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.PlacedBearing;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * A building's tested and replaced bearings, the latest first.
 *
 * @param layers the places whose bearing can be replaced
 */
@ApiStatus.Internal
public record BearingLog(
    List<Tested> tests, List<BearingReplacement> replacements, List<Layer> layers) {

  public static final BearingLog EMPTY = new BearingLog(List.of(), List.of(), List.of());

  /** A test without its single cycles. */
  public record Tested(
      LocalDate date,
      String name,
      String bearing,
      String file,
      boolean simulated,
      List<Step> amplitudes,
      List<Remark> remarks) {}

  /** One amplitude of a test, against that bearing's last and first tests at a like one. */
  public record Step(AmplitudeStep mean, @Nullable Since previous, @Nullable Since first) {}

  /** The change since the test of a date. */
  public record Since(LocalDate date, StepChange change) {}

  /** An isolation layer, and the names of its bearings. */
  public record Layer(String name, List<String> bearings) {

    public static Layer of(IsolationLayer layer, Building building) {
      return new Layer(
          layer.name(),
          BearingLayout.of(layer, building.plan()).stream().map(PlacedBearing::name).toList());
    }
  }

  /** From entries that are the latest first. */
  public static BearingLog of(
      Building building, List<BearingTestEntry> entries, List<BearingReplacement> replacements) {
    return new BearingLog(
        IntStream.range(0, entries.size())
            .mapToObj(
                place -> tested(entries.get(place), entries.subList(place + 1, entries.size())))
            .toList(),
        replacements,
        building.isolation().stream().map(layer -> Layer.of(layer, building)).toList());
  }

  private static Tested tested(BearingTestEntry entry, List<BearingTestEntry> earlier) {
    BearingTest test = entry.test();
    List<BearingTestEntry> comparable =
        earlier.stream()
            .filter(
                each -> entry.isOfSameBearing(each) && each.test().simulated() == test.simulated())
            .toList();
    List<Step> steps = test.amplitudes().stream().map(mean -> step(mean, comparable)).toList();
    return new Tested(
        entry.date(),
        entry.name(),
        entry.bearing(),
        test.file(),
        test.simulated(),
        steps,
        test.remarks());
  }

  private static Step step(AmplitudeStep mean, List<BearingTestEntry> earlier) {
    List<Since> all =
        earlier.stream()
            .flatMap(
                entry ->
                    entry
                        .test()
                        .changeTo(mean)
                        .map(change -> new Since(entry.date(), change))
                        .stream())
            .toList();
    return all.isEmpty()
        ? new Step(mean, null, null)
        : new Step(mean, all.get(0), all.get(all.size() - 1));
  }
}
