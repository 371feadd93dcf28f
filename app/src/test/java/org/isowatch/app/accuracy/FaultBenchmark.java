package org.isowatch.app.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Sensor;
import org.isowatch.core.building.Severity;
import org.isowatch.core.json.Json;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Recording;

/**
 * Prints the table of faults in docs/accuracy.md. Each simulated earthquake of a sweep is assessed
 * as it is, and again with one fault on one accelerometer drawn at random.
 */
public final class FaultBenchmark {
  private static final long FIRST_SEED = 9000;
  private static final int RUNS = 100;
  private static final double G = Unit.GRAVITY;

  /** From the second at which it strikes, a change of each sample. */
  private enum Fault {
    SPIKE_OF_1_G(at -> (time, value) -> value + (Math.abs(time - at) < 1e-6 ? G : 0)),
    STEP_OF_5_MG(at -> (time, value) -> value + (time > at ? 0.005 * G : 0)),
    STEP_OF_300_MG(at -> (time, value) -> value + (time > at ? 0.3 * G : 0)),
    REVERSED(at -> (time, value) -> -value),
    GAIN_OF_A_MILLION(at -> (time, value) -> 1e6 * value),
    GAIN_OF_100(at -> (time, value) -> 100 * value),
    GAIN_OF_10(at -> (time, value) -> 10 * value),
    GAIN_OF_A_TENTH(at -> (time, value) -> value / 10),
    GAIN_OF_A_MILLIONTH(at -> (time, value) -> value / 1e6);

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final DoubleFunction<DoubleBinaryOperator> change;

    Fault(DoubleFunction<DoubleBinaryOperator> change) {
      this.change = change;
    }
  }

  private record Trial(
      long seed, String channel, Fault fault, Assessment sound, Assessment faulty) {
    boolean isNamed() {
      return faulty.sensorFaults().stream().anyMatch(each -> each.channel().equals(channel));
    }

    boolean blamesAnother() {
      return faulty.sensorFaults().stream().anyMatch(each -> !each.channel().equals(channel));
    }

    boolean raisesFalseLiveWarning() {
      return faulty.live().highestLevel().exceeds(Severity.WATCH)
          && faulty.live().highestLevel().exceeds(sound.live().highestLevel());
    }

    /** The same, or one that was given and then withdrawn once the fault was found. */
    boolean everRaisesFalseLiveWarning() {
      return raisesFalseLiveWarning()
          || faulty.live().withdrawn().stream()
              .anyMatch(check -> check.level().exceeds(sound.live().highestLevel()));
    }

    boolean raisesVerdict() {
      return faulty.verdict().compareTo(Verdict.INSPECT) >= 0
          && faulty.verdict().compareTo(sound.verdict()) > 0;
    }

    boolean isWronglyOk() {
      return faulty.verdict() == Verdict.OK && sound.verdict().compareTo(Verdict.INSPECT) >= 0;
    }
  }

  private FaultBenchmark() {}

  public static void main(String[] arguments) {
    List<Trial> trials =
        LongStream.range(FIRST_SEED, FIRST_SEED + RUNS)
            .parallel()
            .mapToObj(Scenario::of)
            .flatMap(FaultBenchmark::trialsOf)
            .toList();
    System.out.println(
        "| Fault | Channel named | Another blamed | False live warning that stands | Or is withdrawn | Verdict falsely raised | Wrongly ok |\n|---|---|---|---|---|---|---|");
    List<Predicate<Trial>> columns =
        List.of(
            Trial::isNamed,
            Trial::blamesAnother,
            Trial::raisesFalseLiveWarning,
            Trial::everRaisesFalseLiveWarning,
            Trial::raisesVerdict,
            Trial::isWronglyOk);
    for (Fault fault : Fault.values()) {
      System.out.println(
          columns.stream()
              .map(
                  column ->
                      Long.toString(
                          trials.stream()
                              .filter(trial -> trial.fault == fault)
                              .filter(column)
                              .count()))
              .collect(Collectors.joining(" | ", "| " + Json.wordFor(fault) + " | ", " |")));
    }
    System.out.println(
        "Sound records given a fault, of "
            + RUNS
            + ": "
            + trials.stream()
                .filter(trial -> trial.fault == null && trial.blamesAnother())
                .map(trial -> trial.seed + " " + trial.sound.sensorFaults())
                .toList());
  }

  private static Stream<Trial> trialsOf(Scenario scenario) {
    Random random = new Random(new SplittableRandom(scenario.seed()).nextLong());
    Assessment sound = Assessor.assess(scenario.building(), scenario.recording());
    List<Sensor> sensors =
        scenario.building().sensors().stream().filter(Sensor::isHorizontalAccelerometer).toList();
    List<Trial> trials =
        new ArrayList<>(List.of(new Trial(scenario.seed(), "", null, sound, sound)));
    for (Fault fault : Fault.values()) {
      String channel = sensors.get(random.nextInt(sensors.size())).channel();
      DoubleBinaryOperator change = fault.change.apply(8 + random.nextInt(30));
      Recording faulty =
          Clinic.edit(
              scenario.recording(), Pattern.quote(channel), trace -> Clinic.mapped(trace, change));
      trials.add(
          new Trial(
              scenario.seed(),
              channel,
              fault,
              sound,
              Assessor.assess(scenario.building(), faulty)));
    }
    return trials.stream();
  }
}
