package org.isowatch.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvCellTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      =1+1        | '=1+1
      +7          | '+7
      -X          | '-X
      @SUM(A1)    | '@SUM(A1)
      ` =1`       | `' =1`
      roof;=1+1   | "roof;'=1+1"
      =A("x","y") | "'=A(""x"",""y"")"
      north, east | "north, east"
      KG.ROOF-1   | KG.ROOF-1
      Больница    | Больница
      """)
  void formulaBecomesTextAndTheRestIsLeftAlone(String text, String cell) {
    assertThat(CsvCell.of(text)).isEqualTo(cell);
  }

  @Test
  void lineBreakStartsNeitherARowNorAFormula() {
    assertThat(CsvCell.of("a\r=1")).isEqualTo("\"a\r'=1\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\troof", "\rroof", "\t=1"})
  void leadingTabOrCarriageReturnGetsOneApostrophe(String text) {
    assertThat(CsvCell.of(text)).isEqualTo("\"'" + text + "\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\troof", "'\troof", "\r\t=1"})
  void markOfALeadingTabOrCarriageReturnIsUndoneExactly(String text) {
    String cell = CsvCell.of(text);
    assertThat(CsvCell.unmarked(cell.substring(1, cell.length() - 1))).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1", "'=1", "''-x", "'plain", "o'clock"})
  void markIsUndoneExactly(String text) {
    assertThat(CsvCell.unmarked(CsvCell.of(text))).isEqualTo(text);
  }
}
