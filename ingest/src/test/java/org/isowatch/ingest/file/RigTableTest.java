package org.isowatch.ingest.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isowatch.core.bearingtest.Remark;
import org.isowatch.core.bearingtest.RigColumns;
import org.isowatch.core.bearingtest.RigRecord;
import org.isowatch.core.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RigTableTest {
  private static final String HEADING = "displacement (mm),force (kN)\n";
  private static final String ROWS = "0,0\n1.5,2.5\n3,4\n1.5,1\n0,-1\n-1.5,-3\n";

  @TempDir Path folder;

  private RigRecord read(String text, RigColumns given) throws IOException {
    return RigTable.read(Files.writeString(folder.resolve("rig.csv"), text), given);
  }

  private RigRecord read(String text) throws IOException {
    return read(text, RigColumns.BY_HEADINGS);
  }

  private static void assertSecondSample(RigRecord record, double metres, double newtons) {
    assertThat(record.displacement()).hasSize(6);
    assertThat(record.displacement()[1]).isCloseTo(metres, within(1e-9));
    assertThat(record.force()[1]).isCloseTo(newtons, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          displacement (mm),force (kN)          | 0.0015 | 2500
          Disp [m],Shear force [N]              | 1.5    | 2.5
          displacement_cm,force_MN              | 0.015  | 2500000
          Stroke (in),Lateral load (kips)       | 0.0381 | 11120.554
          '"Перемещение, мм","Сила, тс"'        | 0.0015 | 24516.625
          u (mm),F (kgf)                        | 0.0015 | 24.516625
          """)
  void unitsComeFromTheHeadings(String heading, double metres, double newtons) throws IOException {
    assertSecondSample(read(heading + "\n" + ROWS), metres, newtons);
  }

  @Test
  void russianSpreadsheetWithATitleAndARowOfUnitsIsRead() throws IOException {
    String table =
        "Протокол № 12;\r\n\r\nПеремещение;Усилие\r\nмм;кН\r\n"
            + ROWS.replace(',', ';').replace('.', ',').replace("\n", "\r\n");
    Path file = Files.writeString(folder.resolve("rig.csv"), table, Charset.forName("cp1251"));

    RigRecord record = RigTable.read(file, RigColumns.BY_HEADINGS);

    assertSecondSample(record, 0.0015, 2500);
    assertThat(record.lines()[0]).isEqualTo(5);
  }

  @Test
  void measuredHorizontalColumnsAreTakenAmongOthers() throws IOException {
    RigRecord record =
        read(
            "Vertical force (kN),Command displacement (mm),Vertical displacement (mm),Displacement (mm),Force (kN)\n"
                + ROWS.replaceAll("(?m)^(?=.)", "-1600,9,8,"));

    assertSecondSample(record, 0.0015, 2500);
    assertThat(record.axialForce()).containsOnly(-1600e3);
  }

  @Test
  void tableWithoutHeadingsIsReadByNumbersAndGivenUnits() throws IOException {
    assertSecondSample(read(ROWS, new RigColumns("2", "cm", "1", "kN")), 0.025, 1500);
  }

  @Test
  void rowsThatGiveNoSampleAreNamed() throws IOException {
    RigRecord record = read(HEADING + ROWS + "2,\n" + HEADING + ROWS);

    assertThat(record.force()).hasSize(12);
    assertThat(record.remarks())
        .containsExactly(
            new Remark(Remark.Kind.MISSING_VALUE, 8, 8), new Remark(Remark.Kind.TEXT, 9, 9));
  }

  @Test
  void damagedFirstRowIsNamedAndNotTakenForATitle() throws IOException {
    RigRecord record = read("time (s)," + HEADING + "#VALUE!,0,0\n1,1,1\n2,2,2\n3,3,3\n4,4,4\n");

    assertThat(record.remarks()).containsExactly(new Remark(Remark.Kind.TEXT, 2, 2));
  }

  @Test
  void rowOfUnitsMayLeaveOneToItsHeading() throws IOException {
    assertSecondSample(
        read("displacement,force (kN),time\nmm,-,s\n" + ROWS.replace("\n", ",7\n")), 0.0015, 2500);
  }

  @Test
  void newestFirstIsTurnedRound() throws IOException {
    RigRecord record = read("time (s)," + HEADING + "3,1,1\n2,2,2\n1,3,3\n0,4,4\n");

    assertThat(record.force()).containsExactly(4000, 3000, 2000, 1000);
    assertThat(record.remarks()).containsExactly(new Remark(Remark.Kind.ROWS_REVERSED, 2, 5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          displacement,force (kN)        |        | rig.csv:1 | no known unit of length
          displacement (mm),force (MPa)  |        | rig.csv:1 | no known unit of force
          displacement (mm),speed (mm/s) |        | rig.csv:1 | no column is headed as the horizontal force
          displacement (mm),force (kN)   | 1,2x5  | rig.csv:8 | 2x5
          displacement (mm),force (kN)   | 1,2,3  | rig.csv:8 | 3 cells where the table has 2
          displacement (mm),force (kN)   | 1      | rig.csv:8 | 1 cells where the table has 2
          """)
  void mistakeNamesItsLineAndCause(String heading, String row, String place, String cause) {
    String table = heading + "\n" + ROWS + (row == null ? "" : row + "\n") + ROWS;

    assertThatThrownBy(() -> read(table))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(place, cause);
  }

  @Test
  void nothingIsGuessed() {
    assertThatThrownBy(
            () -> read("Force 1 (kN),Force 2 (kN),d (mm)\n" + ROWS.replace("\n", ",7\n")))
        .hasMessageContainingAll("several columns may be the force", "2 Force 2 (kN)");
    assertThatThrownBy(() -> read(HEADING + ROWS, new RigColumns(null, "cm", null, null)))
        .hasMessageContaining("gives another unit than --displacement-unit");
    assertThatThrownBy(() -> read(HEADING)).hasMessageContaining("no table of numbers");
  }
}
