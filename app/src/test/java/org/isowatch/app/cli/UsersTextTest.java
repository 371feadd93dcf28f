package org.isowatch.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.CsvRecord;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names that users choose must not act as formulas or as markup in what is exported. */
class UsersTextTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+X", "-X", "@X", "roof;=1+1", "=A(\"x\",1)"})
  void channelNameIsNoFormulaInARecordOrItsSpectraAndReadsBack(String name) throws IOException {
    Path record = folder.resolve("record.csv");
    Trace trace = new Trace(name, 0, 100, new double[] {0, 1, 0, -1, 0, 1, 0, -1}, Unit.G);
    try (Writer out = Files.newBufferedWriter(record)) {
      CsvRecord.write(Recording.measured(List.of(trace)).undated(), out);
    }
    assertThat(Files.readAllLines(record).get(0)).doesNotContainPattern("[,;]\"?[-=+@]");
    assertThat(Run.of("info", record, "--json").json().at("/traces/0/id").asText()).isEqualTo(name);

    Path spectra = folder.resolve("spectra.csv");
    Run run = Run.of("spectrum", record, "--periods", "1", "--csv", spectra);
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(Files.readAllLines(spectra).get(1)).doesNotContainPattern("(^|;)\"?[-=+@]");
  }

  @Test
  void locationLevelAndChannelNamesAreNoMarkupInAReport() throws IOException {
    String yaml =
        Clinic.YAML.replace("RY", "\"<b>RY\"").replace("roof", "\"<i>roof\"")
            + "location: <u>here\n";
    Path record = folder.resolve("record.csv");
    try (Writer out = Files.newBufferedWriter(record)) {
      CsvRecord.write(Clinic.edit(Clinic.sway(0.1), "RY", trace -> List.of()), out);
    }
    Path html = folder.resolve("report.html");
    Run run =
        Run.of(
            "assess",
            "--building",
            Files.writeString(folder.resolve("b.yaml"), yaml),
            record,
            "--report",
            html);
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(Files.readString(html))
        .contains("&lt;b&gt;RY", "&lt;i&gt;roof", "&lt;u&gt;here")
        .doesNotContain("<b>RY", "<i>roof", "<u>here");
  }
}
