package org.isowatch.ingest.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.isowatch.core.reading.AgentHealth.Kind;
import org.isowatch.core.reading.AgentHealth.Trouble;
import org.isowatch.core.testing.Clinic;
import org.junit.jupiter.api.Test;

class TroubleRegistryTest {
  private static final Instant NOW = Clinic.START;
  private static final Trouble FULL = new Trouble(Kind.SPOOL_FULL, "Full.");

  private final List<String> notes = new ArrayList<>();
  private final TroubleRegistry troubles = new TroubleRegistry(notes::add);

  @Test
  void troubleIsListedForMinutesFromItsFirstDeliveredReportAndLoggedOnce() {
    troubles.raise(FULL);
    troubles.raise(FULL);
    troubles.list(NOW);
    troubles.markUndelivered();
    Instant linkReturns = NOW.plus(Duration.ofDays(3));
    assertThat(troubles.list(linkReturns)).containsExactly(FULL);
    assertThat(troubles.list(linkReturns.plusSeconds(290))).containsExactly(FULL);
    assertThat(troubles.list(linkReturns.plusSeconds(310))).isEmpty();
    assertThat(notes).containsExactly("Full.");
  }

  @Test
  void floodOfBadInputIsBoundedAndHidesNoOtherKind() {
    IntStream.range(0, 1000)
        .forEach(number -> troubles.raise(new Trouble(Kind.BAD_INPUT, "Bad " + number)));
    troubles.raise(FULL);
    assertThat(troubles.list(NOW)).hasSizeLessThan(10).contains(FULL);
  }

  @Test
  void sourceWithNoSensorAmongItsChannelsIsReportedButNotOneWithSpares() {
    UnknownChannelCheck wrongNames = new UnknownChannelCheck();
    assertThat(wrongNames.note("KR.HOSP..HNE", false, NOW)).isEmpty();
    assertThat(wrongNames.note("KR.HOSP..HNN", false, NOW.plusSeconds(11)).orElseThrow())
        .contains("KR.HOSP..HNE");
    UnknownChannelCheck spares = new UnknownChannelCheck();
    spares.note(AgentFixture.EAST, true, NOW);
    assertThat(spares.note("KR.HOSP..VEP", false, NOW.plusSeconds(11))).isEmpty();
  }
}
