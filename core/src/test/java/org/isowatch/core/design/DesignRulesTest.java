package org.isowatch.core.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
}
