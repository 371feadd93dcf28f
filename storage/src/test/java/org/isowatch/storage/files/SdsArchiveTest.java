package org.isowatch.storage.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Outside;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.RecorderFlags;
import org.isowatch.core.waveform.SeedId;
import org.isowatch.core.waveform.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SdsArchiveTest {
  private static final Instant START = Instant.parse("2026-12-31T23:59:50.123456Z");
  private static final Instant END = START.plusSeconds(3600);
  private static final String FIRST_DAY = "2026/KR/HOSP/HNE.D/KR.HOSP.00.HNE.D.2026.365";

  @TempDir Path root;

  @ParameterizedTest
  @CsvSource({"1000, true, 200", "2e9, true, 200", "1, false, 100", "1000, true, 62.5"})
  void samplesComeBackExactlyAcrossMidnight(double size, boolean counts, double rate)
      throws IOException {
    Trace trace = trace("KR.HOSP.00.HNE", size, counts, rate);
    write(trace);
    assertThat(root.resolve(FIRST_DAY)).exists();
    assertThat(root.resolve("2027/KR/HOSP/HNE.D/KR.HOSP.00.HNE.D.2027.001")).exists();
    assertThat(new SdsArchive(root).read(START, END))
        .usingRecursiveComparison()
        .isEqualTo(List.of(trace));
  }

  @Test
  void flagsAreKeptWhereSeedPutsThem() throws IOException {
    Trace trace = trace("KR.HOSP.00.HNE", 1000, true, 200);
    List<Trace> pieces =
        List.of(
            trace.slice(0, 10).withFlags(new RecorderFlags(true, true, true, 70)),
            trace.slice(10, 20));
    SdsArchive archive = new SdsArchive(root);
    archive.append(pieces.get(0));
    archive.append(pieces.get(1));

    assertThat(archive.read(START, END)).usingRecursiveComparison().isEqualTo(pieces);
    byte[] bytes = Files.readAllBytes(root.resolve(FIRST_DAY));
    assertThat(new byte[] {bytes[36], bytes[37], bytes[38], bytes[60]})
        .containsExactly(0x01, 0x20, 0x80, 70);
    assertThat(new byte[] {bytes[548], bytes[549], bytes[550], bytes[572]}).containsOnly(0);
  }

  @Test
  void lateAndRepeatedDataIsReadOnceAndInOrder() throws IOException {
    Trace trace = trace("A", 1, false, 100);
    write(trace.slice(2000, 5000));
    write(trace.slice(0, 2500));
    assertThat(new SdsArchive(root).read(START.plusSeconds(15), START.plusSeconds(30)))
        .usingRecursiveComparison()
        .isEqualTo(List.of(trace.slice(1500, 3000)));
  }

  @Test
  void channelsWithoutSeedNamesKeepTheirOwnFiles() throws IOException {
    List<String> names = List.of("FLOOR01.X", "FLOOR01.Y", "Крыша");
    for (String name : names) {
      write(trace(name, 1, false, 100));
    }
    assertThat(new SdsArchive(root).read(START, END)).extracting(Trace::channel).isEqualTo(names);
    assertThat(Files.readAllLines(root.resolve("channels.tsv")))
        .containsExactly(
            "XX.FLOOR.00.HN1\tFLOOR01.X", "XX.FLOOR.01.HN1\tFLOOR01.Y", "XX.CH.00.HN1\tКрыша");
  }

  @Test
  void recordTornByACrashIsWrittenOver() throws IOException {
    Trace trace = trace("KR.HOSP.00.HNE", 1, false, 200);
    write(trace.slice(0, 500));
    Files.write(root.resolve(FIRST_DAY), new byte[100], StandardOpenOption.APPEND);
    write(trace.slice(500, 5000));
    assertThat(new SdsArchive(root).read(START, END))
        .usingRecursiveComparison()
        .isEqualTo(List.of(trace));
  }

  @Test
  void damagedRecordIsAGap() throws IOException {
    write(trace("KR.HOSP.00.HNE", 1, false, 200));
    byte[] bytes = Files.readAllBytes(root.resolve(FIRST_DAY));
    Arrays.fill(bytes, 1024 + 30, 1024 + 64, (byte) 0xFF);
    Files.write(root.resolve(FIRST_DAY), bytes);
    assertThat(new SdsArchive(root).read(START, END))
        .extracting(Trace::length)
        .containsExactly(2 * 56, 5000 - 3 * 56);
  }

  @Test
  void flippedBitInASampleIsFoundAndTold() throws IOException {
    write(trace("KR.HOSP.00.HNE", 1, false, 200));
    byte[] bytes = Files.readAllBytes(root.resolve(FIRST_DAY));
    bytes[1024 + 200] ^= 0x40;
    Files.write(root.resolve(FIRST_DAY), bytes);
    SdsArchive archive = new SdsArchive(root);

    SdsArchive.Extract extract = archive.extract(START, END);

    assertThat(extract.intact()).isFalse();
    assertThat(extract.traces()).extracting(Trace::length).containsExactly(2 * 56, 5000 - 3 * 56);
    assertThat(archive.damagedFiles()).isOne();
  }

  @Test
  void recordsWithoutAChecksumAreRead() throws IOException {
    Trace trace = trace("KR.HOSP.00.HNE", 1000, true, 200).slice(0, 1500);
    Files.createDirectories(root.resolve(FIRST_DAY).getParent());
    Files.write(
        root.resolve(FIRST_DAY),
        ArchiveRecords.encode(SeedId.parse(trace.channel()).orElseThrow(), trace));
    Files.writeString(root.resolve("channels.tsv"), "KR.HOSP.00.HNE\tKR.HOSP.00.HNE\n");

    assertThat(new SdsArchive(root).extract(START, END))
        .usingRecursiveComparison()
        .isEqualTo(new SdsArchive.Extract(List.of(trace), true));
  }

  @Test
  void anEventIsReadWithoutTheRestOfItsDayAndWhateverBecomesOfTheIndex() throws IOException {
    Trace day =
        new Trace(
            "KR.HOSP.00.HNE", Clinic.at(0), 50, new Random(2).doubles(200_000).toArray(), null);
    write(day.slice(100_000, 200_000));
    write(day.slice(0, 100_000));
    Path file = root.resolve("2026/KR/HOSP/HNE.D/KR.HOSP.00.HNE.D.2026.060");
    Path index = root.resolve("index/KR.HOSP.00.HNE.D.2026.060.index");
    Instant from = Clinic.START.plusSeconds(1000);
    List<Trace> wanted = List.of(day.slice(50_000, 55_000));
    byte[] bytes = Files.readAllBytes(file);
    Arrays.fill(bytes, 300_000, 301_000, (byte) 0);
    Files.write(file, bytes);

    assertThat(new SdsArchive(root).extract(from, from.plusSeconds(100)))
        .as("damage in another hour is not even met")
        .usingRecursiveComparison()
        .isEqualTo(new SdsArchive.Extract(wanted, true));

    byte[] stale = Files.readAllBytes(index);
    Files.delete(file);
    write(day);
    for (byte[] content : List.of(stale, new byte[stale.length], new byte[5])) {
      Files.write(index, content);
      assertThat(new SdsArchive(root).read(from, from.plusSeconds(100)))
          .usingRecursiveComparison()
          .isEqualTo(wanted);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void libmseedReadsTheArchive(boolean counts) throws IOException, InterruptedException {
    Path converter = Outside.program("mseed2sac");
    Trace trace = trace("KR.HOSP.00.HNE", 1000, counts, 200).slice(0, 1500);
    write(trace);
    Path out = Files.createDirectory(root.resolve("sac"));
    Process process =
        new ProcessBuilder(converter.toString(), "-f", "3", root.resolve(FIRST_DAY).toString())
            .directory(out.toFile())
            .start();
    assertThat(process.waitFor()).isZero();
    ByteBuffer sac =
        ByteBuffer.wrap(Files.readAllBytes(out.resolve("KR.HOSP.00.HNE.D.2026.365.235950.SAC")))
            .order(ByteOrder.LITTLE_ENDIAN);
    assertThat(sac.getFloat(0)).isEqualTo(0.005f);
    assertThat(sac.capacity()).isEqualTo(632 + 4 * 1500);
    for (int index = 0; index < 1500; index++) {
      assertThat(sac.getFloat(632 + 4 * index)).isEqualTo((float) trace.samples()[index]);
    }
  }

  private void write(Trace trace) throws IOException {
    SdsArchive archive = new SdsArchive(root);
    archive.append(trace);
    archive.flush();
  }

  private static Trace trace(String channel, double size, boolean counts, double rate) {
    double[] samples =
        new Random(1)
            .doubles(5000, -size, size)
            .map(value -> counts ? (double) (int) value : value)
            .toArray();
    return new Trace(channel, Nanos.of(START), rate, samples, null);
  }

  @Test
  void retentionRemovesOnlyDayFilesThatHaveGainedNothingSince(@TempDir Path root)
      throws IOException {
    SdsArchive kept = new SdsArchive(root);
    kept.append(new Trace("A", Clinic.at(0), 100, new double[] {1, 2}, null));
    kept.flush();
    kept.removeWrittenBefore(Instant.now().minusSeconds(3600));
    assertThat(kept.read(Clinic.START, Clinic.START.plusSeconds(1))).hasSize(1);

    kept.removeWrittenBefore(Instant.now().plusSeconds(3600));

    assertThat(kept.read(Clinic.START, Clinic.START.plusSeconds(1))).isEmpty();
    assertThat(root.resolve("channels.tsv")).exists();
  }
}
