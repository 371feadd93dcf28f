package org.isowatch.core.building;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.isowatch.core.testing.Clinic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The plan is 24 m by 12 m. */
class BearingLayoutTest {
  private static List<PlacedBearing> layoutOf(String... groups) {
    String all = String.join("}, {type: flat-slider, friction: 0.05, ", groups);
    Building building =
        Clinic.changed(
            "effective_period: 3 s\n    effective_damping: 0 %",
            "bearings: [{type: flat-slider, friction: 0.05, " + all + "}]");
    return BearingLayout.of(building.isolation().get(0), building.plan());
  }

  @Test
  void namesComeFromTheFileThenFromItsOrderThenFromTheGrid() {
    List<PlacedBearing> bearings =
        layoutOf(
            "count: 1, positions: [[-12 m, -6 m]], names: [B2]",
            "count: 2, positions: [[12 m, -6 m], [12 m, 6 m]]",
            "count: 1");

    assertThat(bearings).extracting(PlacedBearing::name).containsExactly("B2", "B2′", "B3", "B-1");
    assertThat(bearings)
        .extracting(PlacedBearing::positionKnown)
        .containsExactly(true, true, true, false);
    assertThat(bearings.get(3).position()).isEqualTo(new Point(-12, 6));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 15, 37, 2003})
  void gridHoldsExactlyTheCountAndReachesTheCorners(int count) {
    List<PlacedBearing> bearings = layoutOf("count: " + count);

    assertThat(bearings).extracting(PlacedBearing::name).hasSize(count).doesNotHaveDuplicates();
    assertThat(bearings)
        .extracting(PlacedBearing::position)
        .doesNotHaveDuplicates()
        .containsAll(Clinic.BUILDING.plan().corners());
  }
}
