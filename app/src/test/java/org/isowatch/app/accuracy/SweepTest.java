package org.isowatch.app.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Severity;
import org.junit.jupiter.api.Test;

/**
 * Simulated earthquakes against the simulator's own truth. The tolerances are the reference cases'.
 */
class SweepTest {
  private static final List<Outcome> ALL = Outcome.sweep(1000, 160);
  private static final List<Outcome> CENTRED = ALL.stream().filter(Outcome::seesCentre).toList();

  @Test
  void sweepRunsFromACentimetreToPastCapacity() {
    assertThat(ALL)
        .anyMatch(outcome -> outcome.truth() < 0.02)
        .anyMatch(outcome -> outcome.trueCorner() > 0.48);
  }

  /** With 160 draws, a true 95 % falls outside these bounds about once in a hundred. */
  @Test
  void statedUncertaintyCoversTheTruthAboutAsOftenAsItClaims() {
    assertThat(Outcome.shareOf(ALL, Outcome::isCovered)).isBetween(0.90, 0.99);
    assertThat(
            Outcome.shareOf(
                ALL.stream().filter(Outcome::seesTwist).toList(), Outcome::isCornerCovered))
        .isGreaterThan(0.88);
  }

  @Test
  void finalPeakIsWithinFivePerCentOrTenMillimetres() {
    assertThat(
            Outcome.shareOf(
                CENTRED,
                outcome -> Math.abs(outcome.errorOf(outcome.layer().peakDisplacement())) <= 0.05))
        .isGreaterThan(0.97);
  }

  @Test
  void livePeakIsWithinEightPerCent() {
    assertThat(
            Outcome.shareOf(CENTRED, outcome -> Math.abs(outcome.errorOf(outcome.live())) <= 0.08))
        .isGreaterThan(0.95);
    assertThat(CENTRED)
        .allMatch(outcome -> outcome.live() > 0.8 * outcome.truth() || outcome.truth() < 0.1);
  }

  /** The design displacement is 350 mm. */
  @Test
  void livePathWarnsOfEveryPassedLimitAndOfNothingUnderHalfOfIt() {
    assertThat(CENTRED)
        .filteredOn(outcome -> outcome.truth() > 0.35)
        .isNotEmpty()
        .allMatch(outcome -> outcome.liveLevel().exceeds(Severity.WATCH));
    assertThat(CENTRED)
        .filteredOn(outcome -> outcome.truth() < 0.175)
        .isNotEmpty()
        .noneMatch(outcome -> outcome.liveLevel().exceeds(Severity.WATCH));
  }

  @Test
  void changedStiffnessIsFoundThoughTheFileIsWrong() {
    List<Outcome> large = CENTRED.stream().filter(outcome -> outcome.truth() > 0.06).toList();
    assertThat(
            Outcome.shareOf(
                large,
                outcome ->
                    Math.abs(outcome.layer().stiffness().ratio() / outcome.trueStiffness() - 1)
                        <= 0.1))
        .isGreaterThan(0.95);
  }

  @Test
  void nothingPastItsDesignIsOkAndNothingFreeHasAnImpactOrAJam() {
    assertThat(ALL)
        .filteredOn(outcome -> outcome.truth() > 0.35)
        .isNotEmpty()
        .allMatch(outcome -> outcome.verdict().compareTo(Verdict.INSPECT) >= 0);
    assertThat(ALL)
        .noneMatch(
            outcome ->
                Boolean.TRUE.equals(outcome.layer().impact())
                    || Boolean.TRUE.equals(outcome.layer().jammed()));
  }

  @Test
  void soundSensorsAreNeverBlamed() {
    assertThat(ALL)
        .allSatisfy(outcome -> assertThat(outcome.faults()).as(outcome.toString()).isEmpty());
  }
}
