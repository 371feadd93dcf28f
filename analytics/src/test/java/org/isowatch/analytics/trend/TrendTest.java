package org.isowatch.analytics.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.isowatch.core.ageing.Change;
import org.isowatch.core.ageing.TimeSeries;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated years of hourly frequencies that swing by ±4 % with the seasons. */
class TrendTest {
  private static final Instant START = Instant.parse("2020-03-01T00:00:00Z");
  private static final Instant BASELINE_END = START.plus(Duration.ofDays(365));

  private record Years(TimeSeries frequency, TimeSeries temperature) {
    Trend measured() {
      return Trend.of(frequency, temperature, BASELINE_END);
    }

    Trend seasonal() {
      return Trend.of(frequency, TimeSeries.empty("none"), BASELINE_END);
    }
  }

  /**
   * The air has seasons of ±14 °C, days and spells of weather; the bearings follow it two days
   * late, and stiffen faster in the cold. Each hour's frequency scatters by 0.5 %, one in fifty is
   * wild, one in ten is missing, and there is a slow error of 0.15 % that nothing explains.
   */
  private static Years simulate(double years, long seed, DoubleUnaryOperator stiffnessByDay) {
    Random random = new Random(seed);
    int hours = (int) (years * 8766);
    long[] times =
        LongStream.range(0, hours).map(hour -> START.getEpochSecond() + 3600 * hour).toArray();
    double[] air = new double[hours];
    double[] frequency = new double[hours];
    double spell = 0;
    double bearings = 4;
    double unexplained = 0;
    for (int hour = 0; hour < hours; hour++) {
      spell += -spell / 96 + 2 * Math.sqrt(2.0 / 96) * random.nextGaussian();
      unexplained += -unexplained / 120 + 0.0015 * Math.sqrt(2.0 / 120) * random.nextGaussian();
      air[hour] =
          11
              - 14 * Math.cos(2 * Math.PI * (hour / 24.0 + 45) / 365.25)
              + 3 * Math.sin(2 * Math.PI * hour / 24)
              + spell;
      bearings += (air[hour] - bearings) / 48;
      double scatter = (random.nextInt(50) == 0 ? 0.05 : 0.005) * random.nextGaussian();
      frequency[hour] =
          1.1
              * Math.sqrt(stiffnessByDay.applyAsDouble(hour / 24.0))
              * (1
                  - 0.0027 * (bearings - 11)
                  + 0.0015 * Math.max(0, -bearings)
                  + unexplained
                  + scatter);
    }
    int[] kept = IntStream.range(0, hours).filter(hour -> random.nextInt(10) > 0).toArray();
    return new Years(
        new TimeSeries(
            "f1",
            IntStream.of(kept).mapToLong(hour -> times[hour]).toArray(),
            IntStream.of(kept).mapToDouble(hour -> frequency[hour]).toArray()),
        new TimeSeries("air", times, air));
  }

  @ParameterizedTest
  @CsvSource({"400, 0.95", "490, 1.05", "580, 0.95", "680, 1.05", "690, 0.95"})
  void stepOfFivePerCentInStiffnessIsFoundWithinAWeek(int day, double stiffness) {
    Change change = simulate(2, day, each -> each < day ? 1 : stiffness).measured().change();

    assertThat(change.detectedAt())
        .isBetween(START.plus(Duration.ofDays(day)), START.plus(Duration.ofDays(day + 7)));
    assertThat(change.kind()).isEqualTo(Change.Kind.STEP);
    assertThat(change.stiffnessShift()).isCloseTo(stiffness - 1, within(0.015));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void hardeningOfTwoPerCentAYearIsFound(long seed) {
    Years years = simulate(4, seed, day -> 1 + 0.02 * day / 365);

    assertThat(years.measured().change().kind()).isEqualTo(Change.Kind.DRIFT);
    assertThat(years.measured().change().detectedAt())
        .isBefore(BASELINE_END.plus(Duration.ofDays(400)));
    assertThat(years.seasonal().change().shift()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(longs = {11, 12, 13})
  void tenHealthyYearsRaiseNoAlarm(long seed) {
    Years years = simulate(11, seed, day -> 1);

    assertThat(years.measured().change()).isNull();
    assertThat(years.seasonal().change()).isNull();
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 90, 180})
  void seasonsThatAShortBaselineNeverSawRaiseNoAlarm(int days) {
    Years years = simulate(2, days, day -> 1);

    assertThat(
            Trend.of(years.frequency, years.temperature, START.plus(Duration.ofDays(days)))
                .change())
        .isNull();
    assertThatThrownBy(
            () ->
                Trend.of(
                    years.frequency, TimeSeries.empty("none"), START.plus(Duration.ofDays(days))))
        .hasMessageContaining("must span a year");
  }
}
