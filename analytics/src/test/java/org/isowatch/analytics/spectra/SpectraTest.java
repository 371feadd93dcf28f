package org.isowatch.analytics.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.isowatch.core.assessment.IntensityMeasures;
import org.isowatch.core.reading.PowerDensity;
import org.isowatch.core.reading.ResponseSpectrum;
import org.isowatch.core.reading.RotatedSpectrum;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpectraTest {
  private static final double RATE = 200;

  @ParameterizedTest
  @CsvSource({"0.5, 0", "0.5, 0.05", "2, 0.3"})
  void suddenLoadOvershootsByTheClosedForm(double period, double damping) {
    Oscillators oscillators = new Oscillators(new double[] {period}, damping, 2000);
    IntStream.range(0, 8000).forEach(sample -> oscillators.accept(1));
    double overshoot = Math.exp(-Math.PI * damping / Math.sqrt(1 - damping * damping));
    assertThat(oscillators.spectrum().pseudoAcceleration()[0])
        .isCloseTo(1 + overshoot, within(1e-4));
  }

  @Test
  void impulseLeavesItsKineticEnergyAndPeaksInFreeVibration() {
    ResponseSpectrum spectrum =
        Oscillators.spectrumOf(new double[] {0, 2 * RATE, 0}, RATE, new double[] {4}, 0);
    double omega = Math.PI / 2;
    assertThat(spectrum.pseudoVelocity()[0]).isCloseTo(2, within(1e-4));
    assertThat(spectrum.inputEnergy()[0]).isCloseTo(2, within(1e-4));
    assertThat(spectrum.work()[0]).isCloseTo(4 / 9.80665, within(1e-4));
    assertThat(spectrum.power()[0]).isCloseTo(omega * 4 / 9.80665, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.7, 10})
  void bankAgreesWithRungeKutta(double period) {
    double[] motion = new Random(3).doubles(400, -1, 1).toArray();
    double omega = 2 * Math.PI / period;
    OscillatorBank bank = new OscillatorBank(new double[] {period}, 0.05, 1 / RATE);
    double[] state = new double[3];
    for (int index = 0; index < motion.length; index++) {
      double from = index == 0 ? 0 : motion[index - 1];
      double to = motion[index];
      FirstOrderDifferentialEquations equations =
          new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
              return 3;
            }

            @Override
            public void computeDerivatives(double time, double[] now, double[] rates) {
              double ground = from + (to - from) * time * RATE;
              rates[0] = now[1];
              rates[1] = -ground - 0.1 * omega * now[1] - omega * omega * now[0];
              rates[2] = -ground * now[1];
            }
          };
      new ClassicalRungeKuttaIntegrator(0.02 / RATE)
          .integrate(equations, 0, state, 1 / RATE, state);
      bank.step(to);
    }
    assertThat(bank.displacement(0)).isCloseTo(state[0], withinPercentage(0.001));
    assertThat(bank.inputEnergy(0)).isCloseTo(state[2], withinPercentage(0.01));
  }

  @Test
  void benchmarkedLoopsComputeTheSameThings() {
    double[] periods = Periods.standard();
    double[] motion = new Random(1).doubles(2000, -1, 1).toArray();
    OscillatorBank bank = new OscillatorBank(periods, 0.05, 1 / RATE);
    OneOscillatorAtATime scalar = new OneOscillatorAtATime(periods, 0.05, 1 / RATE);
    DoubleStream.of(motion).forEach(bank::step);
    scalar.run(motion);
    assertThat(periods).hasSize(100).startsWith(0.05).endsWith(10);
    for (int index = 0; index < periods.length; index++) {
      assertThat(bank.peakDisplacement(index))
          .isCloseTo(scalar.peaks[index], withinPercentage(1e-6));
      assertThat(bank.inputEnergy(index)).isCloseTo(scalar.energies[index], withinPercentage(1e-3));
    }
  }

  @Test
  void motionAlongOneLineHasRotD50OfRotD100OverRootTwo() {
    double[] motion = sine(1, 1, 5);
    double alone =
        Oscillators.spectrumOf(motion, RATE, new double[] {1}, 0.05).pseudoAcceleration()[0];
    RotatedSpectrum rotated = RotD.of(motion, motion, RATE, new double[] {1}, 0.05);
    assertThat(rotated.largest()[0]).isCloseTo(Math.sqrt(2) * alone, withinPercentage(0.01));
    assertThat(rotated.median()[0]).isCloseTo(alone, withinPercentage(0.01));
  }

  @Test
  void densityOfASineSumsToItsMeanSquareAtItsFrequency() {
    Welch welch = new Welch(RATE);
    assertThat(welch.density().density()).isEmpty();
    DoubleStream.of(sine(3, 5, 60)).forEach(sample -> welch.accept(sample + 9.8));
    PowerDensity psd = welch.density();
    double near =
        IntStream.range(0, psd.density().length)
            .filter(bin -> Math.abs(psd.frequencies()[bin] - 5) < 0.3)
            .mapToDouble(bin -> psd.density()[bin])
            .sum();
    assertThat(near * psd.frequencies()[0]).isCloseTo(4.5, withinPercentage(0.5));
  }

  @Test
  void intensityMeasuresOfASine() {
    IntensityMeasures measures = Intensity.of(sine(2, 1, 20), RATE);
    assertThat(measures.peakAcceleration()).isCloseTo(2, within(1e-9));
    assertThat(measures.peakVelocity()).isCloseTo(2 / Math.PI, withinPercentage(0.1));
    assertThat(measures.arias()).isCloseTo(Math.PI / (2 * 9.80665) * 2 * 20, withinPercentage(0.1));
    assertThat(measures.cumulativeVelocity()).isCloseTo(4 / Math.PI * 20, withinPercentage(0.1));
    assertThat(measures.duration()).isCloseTo(18, within(0.05));
  }

  @Test
  void offsetOfARawRecordIsRemoved() {
    double[] raw =
        IntStream.range(0, 4000)
            .mapToDouble(index -> 9.8 + Clinic.shape(index / RATE - 8, 12))
            .toArray();
    Recording recording =
        Recording.simulated(List.of(new Trace("Z", 0, RATE, raw, Unit.METRE_PER_SECOND_SQUARED)))
            .undated();
    assertThat(
            RecordSpectra.of(recording, new double[] {1}, new double[] {0.05}, false, share -> {})
                .channels()
                .get(0)
                .measures()
                .peakAcceleration())
        .isCloseTo(1, within(1e-3));
  }

  private static double[] sine(double amplitude, double frequency, int seconds) {
    return IntStream.rangeClosed(0, (int) (RATE * seconds))
        .mapToDouble(index -> amplitude * Math.sin(2 * Math.PI * frequency * index / RATE))
        .toArray();
  }
}
