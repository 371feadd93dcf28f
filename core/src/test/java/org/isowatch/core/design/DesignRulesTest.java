package org.isowatch.core.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Expected values are those printed in SN KR 20-03:2025, Appendix В, or follow from its formulas.
 */
class DesignRulesTest {
  private static final ElasticSpectrum SITE = new ElasticSpectrum(0.44 * 9.81, Soil.II);
  private static final BilinearLaw BEARING = new BilinearLaw(71.3e3, 530.8e3, 0.025);

  @ParameterizedTest
  @CsvSource({"0, 1", "0.1, 1.75", "0.2, 2.5", "0.72, 2.5", "1.44, 1.25", "3, 0.6"})
  void elasticSpectrumRisesHoldsAndFalls(double period, double amplification) {
    assertThat(SITE.acceleration(period)).isCloseTo(amplification * 0.44 * 9.81, within(1e-9));
  }

  @Test
  void spectralDisplacementAtThreeSeconds() {
    assertThat(SITE.displacement(3)).isCloseTo(0.590, within(0.001));
  }

  @Test
  void bearingHasThePrintedEffectiveValues() {
    assertThat(BEARING.effectiveStiffness(0.4)).isCloseTo(709e3, within(500.0));
    assertThat(BEARING.effectiveStiffness(0)).isCloseTo(3382e3, within(1000.0));
    assertThat(BEARING.effectiveDamping(0.4)).isCloseTo(0.15, within(0.001));
    assertThat(BEARING.times(35 / 5665e3).effectivePeriod(0.4)).isCloseTo(3, within(0.005));
  }

  @Test
  void equivalentLawKeepsStiffnessAndDamping() {
    BilinearLaw law = BilinearLaw.equivalentTo(5, 0.2, 0.3);
    assertThat(law.effectiveStiffness(0.3)).isCloseTo(5, within(1e-12));
    assertThat(law.effectiveDamping(0.3)).isCloseTo(0.2, within(1e-12));
  }

  @Test
  void dampingCorrectionsHaveThePrintedValues() {
    assertThat(DampingCorrection.rho(0.15)).isCloseTo(0.646, within(0.0005));
    assertThat(DampingCorrection.lambda(0.15)).isCloseTo(-0.0595, within(0.00005));
    assertThat(DampingCorrection.recommended(0.15, 3)).isCloseTo(0.69, within(0.005));
    assertThat(DampingCorrection.recommended(0.15, 0.5)).isCloseTo(0.646, within(0.0005));
    assertThat(DampingCorrection.simple(0.15)).isCloseTo(Math.sqrt(0.5), within(1e-12));
    assertThat(DampingCorrection.recommended(0.4, 3)).isEqualTo(0.55);
  }

  @Test
  void dampedSpectrumStartsAtTheGroundsAccelerationAndHasNoJump() {
    assertThat(SITE.corrected(0, 0.6)).isEqualTo(0.44 * 9.81);
    assertThat(SITE.corrected(0.2 - 1e-12, 0.6)).isCloseTo(SITE.corrected(0.2, 0.6), within(1e-9));
  }

  /** The code prints 582 mm, 0.4 m and 283.6 kN, having rounded on the way. */
  @Test
  void simplifiedAnalysisGivesThePrintedDisplacementAndForce() {
    SimplifiedAnalysis analysis = SimplifiedAnalysis.of(BEARING.times(35 / 5665e3), SITE, 0.4);
    assertThat(analysis.displacement()).isCloseTo(0.407, within(0.001));
    assertThat(SITE.displacement(3)).isCloseTo(0.582, withinPercentage(1.5));
    assertThat(0.4 * BEARING.effectiveStiffness(0.4)).isCloseTo(283.6e3, within(100.0));
    assertThat(0.025 * BEARING.effectiveStiffness(0)).isCloseTo(84.6e3, within(100.0));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 1.5})
  void iterationFindsTheSameDisplacementFromAPoorGuess(double guess) {
    SimplifiedAnalysis analysis = SimplifiedAnalysis.of(BEARING.times(35 / 5665e3), SITE, guess);
    assertThat(analysis.iterations()).isBetween(2, 9);
    assertThat(analysis.displacement()).isCloseTo(0.41, withinPercentage(5));
  }

  @ParameterizedTest
  @CsvSource({"0.01, 0.8", "0.05, 1", "0.25, 1.6", "0.6, 2"})
  void earlierCodesDampingFactorFollowsItsTable(double damping, double factor) {
    assertThat(Snip2006.dampingFactor(damping)).isCloseTo(factor, within(1e-12));
  }
}
