package org.isowatch.app.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.analytics.spectra.Oscillators;
import org.isowatch.analytics.spectra.Periods;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Severity;
import org.isowatch.core.design.DesignSpectrum;
import org.isowatch.core.testing.Clinic;
import org.isowatch.ingest.simulate.ArtificialAccelerogram;
import org.isowatch.ingest.simulate.GroundMotion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DemoTest {

  @Test
  void oneBuildingStaysCalmOneNearsItsLimitAndOnePassesIt() {
    assertThat(outcomeAt(DemoFleet.CALM)).containsExactly(Severity.NONE, Verdict.OK);
    assertThat(outcomeAt(DemoFleet.NEAR_LIMIT)).containsExactly(Severity.WARNING, Verdict.INSPECT);
    assertThat(outcomeAt(DemoFleet.PAST_LIMIT)).containsExactly(Severity.ALARM, Verdict.URGENT);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void artificialAccelerogramFollowsTheDesignSpectrum(long seed) {
    DesignSpectrum target = Clinic.BUILDING.designSpectrum();
    GroundMotion motion = ArtificialAccelerogram.fittedTo(target, seed);
    double[] periods =
        DoubleStream.of(Periods.standard())
            .filter(period -> period >= 0.1 && period <= 4)
            .toArray();
    double[] achieved =
        Oscillators.spectrumOf(motion.x(), motion.rate(), periods, 0.05).pseudoAcceleration();
    double[] ratios =
        IntStream.range(0, periods.length)
            .mapToDouble(index -> achieved[index] / target.acceleration(periods[index]))
            .toArray();
    assertThat(DoubleStream.of(ratios).average().orElseThrow()).isCloseTo(1, within(0.03));
    assertThat(DoubleStream.of(ratios)).allSatisfy(ratio -> assertThat(ratio).isBetween(0.8, 1.2));
  }

  private static List<Object> outcomeAt(DemoFleet.Site site) {
    Assessment assessment = Assessor.assess(site.file().building(), site.simulator().record(70));
    assertThat(assessment.simulated()).isTrue();
    return List.of(assessment.live().highestLevel(), assessment.verdict());
  }
}
