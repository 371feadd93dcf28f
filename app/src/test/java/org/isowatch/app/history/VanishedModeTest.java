package org.isowatch.app.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.isowatch.core.ageing.ModalSurvey;
import org.isowatch.core.ageing.Mode;
import org.isowatch.core.ageing.Observations;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Messages;
import org.isowatch.core.text.Language;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.series.SeriesStore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hourly surveys go into a real long-term record, and out come the findings that raise alerts. */
class VanishedModeTest {
  private static final int WEEK = 168;

  private Catalogue catalogue;
  private SeriesStore store;
  private LongTermRecord record;
  private int hour;

  @BeforeEach
  void open(@TempDir Path folder) {
    catalogue = Catalogue.open(folder.resolve("catalogue.sqlite"));
    store = SeriesStore.inSqlite(folder.resolve("series.sqlite"));
    record = new LongTermRecord(catalogue.history(), store);
  }

  @AfterEach
  void close() throws Exception {
    store.close();
    catalogue.close();
  }

  @Test
  void modeThatIsGoneForThreeDaysIsAFindingUntilItIsBack() throws IOException {
    assertThat(after(48, 1, 4)).isEmpty();
    assertThat(after(71, 1)).isEmpty();
    assertThat(after(1, 1)).singleElement().asString().contains("f2", "2026-03-03");
    assertThat(after(1, 1, 4)).isEmpty();
  }

  @Test
  void onlyModeCanVanishToo() throws IOException {
    assertThat(after(48, 1)).isEmpty();
    assertThat(after(72)).singleElement().asString().contains("f1");
  }

  @Test
  void outageLosesNoMode() throws IOException {
    after(48, 1, 4);
    hour += 4 * WEEK;

    assertThat(after(2, 1)).isEmpty();
  }

  @Test
  void modeThatComesAndGoesMayStayAwayLonger() throws IOException {
    after(24, 1, 4);
    after(48, 1);
    after(24, 1, 4);

    assertThat(after(100, 1)).isEmpty();
  }

  /**
   * The messages after so many more hours, in each of which modes of these frequencies are found.
   */
  private List<String> after(int hours, double... frequencies) throws IOException {
    List<Mode> modes = Arrays.stream(frequencies).mapToObj(VanishedModeTest::modeAt).toList();
    ModalSurvey survey =
        new ModalSurvey(List.of("BX", "RX"), 3600, true, modes, new double[0], List.of());
    for (int end = hour + hours; hour < end; hour++) {
      record.add(new Observations("clinic", Messages.at(3600.0 * hour), true, survey, List.of()));
    }
    record.test("clinic");
    return catalogue
        .history()
        .summary(Clinic.BUILDING)
        .findings(Clinic.BUILDING, Messages.at(3600.0 * hour))
        .stream()
        .map(finding -> finding.message().apply(Language.ENGLISH))
        .toList();
  }

  private static Mode modeAt(double frequency) {
    return new Mode(frequency, 0.02, new double[] {1, frequency < 2 ? 1 : -1});
  }
}
