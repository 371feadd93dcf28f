package org.isowatch.analytics.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import org.isowatch.core.ageing.Measurement;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Recording;
import org.junit.jupiter.api.Test;

class HourlySurveyTest {
  /**
   * The ground has a lorry each minute, and the roof a pump from 100 s on. The slab has a spike.
   */
  @Test
  void eachLevelsDisturbancesAreCounted() throws IOException {
    Recording record = Clinic.record(Clinic.BUILDING, time -> 0, 300, 100);
    record =
        Clinic.edit(
            record,
            "G.",
            trace ->
                Clinic.mapped(
                    trace,
                    (time, value) ->
                        value
                            + (time % 60 > 30 && time % 60 < 34 ? 0.06 * Math.sin(70 * time) : 0)));
    record =
        Clinic.edit(
            record,
            "RX",
            trace ->
                Clinic.mapped(
                    trace,
                    (time, value) -> value + (time > 100 ? 0.06 * Math.sin(150 * time) : 0)));
    Recording hour =
        Clinic.edit(
            record,
            "BX",
            trace -> Clinic.mapped(trace, (time, value) -> value + (time == 200 ? 5 : 0)));

    HourlySurvey.Archive archive =
        (channel, from, to) ->
            hour.traces().stream().filter(trace -> trace.channel().equals(channel)).toList();
    assertThat(
            HourlySurvey.of(Clinic.BUILDING, archive, Clinic.START, true)
                .orElseThrow()
                .measurements())
        .filteredOn(each -> each.kind() == Measurement.Kind.DISTURBANCES)
        .extracting(Measurement::name, Measurement::value)
        .containsExactly(tuple("ground", 5.0), tuple("base", 0.0), tuple("roof", 1.0));
  }
}
