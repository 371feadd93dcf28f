package org.isowatch.core.ageing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.stream.IntStream;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Upkeep;
import org.isowatch.core.testing.Clinic;
import org.junit.jupiter.api.Test;

class LayerLifeTest {
  private static LayerLife of(double... ratiosByYear) {
    IsolationLayer layer = Clinic.BUILDING.isolation().get(0);
    Upkeep upkeep =
        Clinic.changed("sensors:", "upkeep: {travel: 10 m, inspect_every: 2 года}\nsensors:")
            .upkeep();
    assertThat(upkeep.inspectionMonths()).isEqualTo(24);
    return LayerLife.of(
        layer,
        upkeep,
        IntStream.range(0, ratiosByYear.length)
            .mapToObj(
                year ->
                    new LayerEvent(
                        "e" + year,
                        layer.name(),
                        Instant.parse((2020 + year) + "-01-01T00:00:00Z"),
                        true,
                        0.1,
                        ratiosByYear[year],
                        0.1,
                        0.1,
                        2.5,
                        year == 0 ? Double.NaN : 3,
                        1,
                        Double.NaN))
            .toList());
  }

  @Test
  void hardeningOfTwoPerCentAYearLeavesFifteenPerCentAfterSevenAndAHalfYears() {
    LayerLife life = of(1, 1.021, 1.039, 1.06, 1.08);

    assertThat(life.stiffnessPerYear()).isCloseTo(0.02, within(0.001));
    assertThat(life.leavesTolerance()).isBetween("2027-05-01T00:00:00Z", "2027-09-01T00:00:00Z");
  }

  @Test
  void scatterOrTooFewEventsGiveNoForecast() {
    assertThat(of(1, 1.08, 0.97, 1.06, 1.04).leavesTolerance()).isNull();
    assertThat(of(1, 1.02, 1.04, Double.NaN).leavesTolerance()).isNull();
  }

  @Test
  void totalsAreHeldAgainstTheirLimitsAndOwnUpToWhatIsUnknown() {
    assertThat(of(1, 1, 1, 1).totals())
        .extracting(LayerLife.Total::value, LayerLife.Total::isSpent, LayerLife.Total::atLeast)
        .containsExactly(
            tuple(10.0, true, false), tuple(9.0, false, true), tuple(4.0, false, false));
  }
}
