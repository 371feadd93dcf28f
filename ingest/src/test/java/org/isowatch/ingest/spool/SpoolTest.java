package org.isowatch.ingest.spool;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.isowatch.core.reading.AgentHealth.Kind;
import org.isowatch.core.reading.AgentHealth.Trouble;
import org.isowatch.core.testing.Clinic;
import org.isowatch.ingest.testing.Corruption;
import org.isowatch.ingest.testing.SeedPackets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpoolTest {
  private static final int FRAME = 10_000;

  @TempDir Path folder;
  private final Set<Trouble> troubles = new LinkedHashSet<>();

  /** A second of data whose frame starts with its number. */
  private static Entry entry(int second) {
    return new Entry(
        Clinic.at(second),
        Clinic.at(second + 1),
        false,
        ByteBuffer.allocate(FRAME).putInt(second).array());
  }

  private Spool open(long limit) {
    return Spool.open(folder, limit, () -> 1L << 40, troubles::add);
  }

  private static void fill(Spool spool, int from, int to, int grade) {
    IntStream.range(from, to).forEach(second -> spool.appendBacklog(entry(second), grade));
  }

  private static List<Integer> drain(Spool spool) {
    List<Integer> seconds = new ArrayList<>();
    for (Optional<Parcel> next = spool.nextBacklog(35_000);
        next.isPresent();
        next = spool.nextBacklog(35_000)) {
      byte[] frames = next.get().frames();
      assertThat(frames.length).isLessThanOrEqualTo(35_000);
      for (int offset = 0; offset < frames.length; offset += FRAME) {
        seconds.add(ByteBuffer.wrap(frames).getInt(offset));
      }
      spool.settle(next.get(), true);
    }
    return seconds;
  }

  private static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  private long bytesOnDisk() {
    return Stream.of(folder.toFile().listFiles()).mapToLong(File::length).sum();
  }

  @Test
  void whatWasAppendedIsThereAfterACrashWithoutASyncOrAClose() throws IOException {
    fill(open(1_000_000), 0, 50, 0);
    try (Spool restarted = open(1_000_000)) {
      fill(restarted, 50, 60, 0);
      assertThat(drain(restarted)).isEqualTo(range(0, 60));
      assertThat(restarted.bytes()).isZero();
    }
    assertThat(files()).isEmpty();
    assertThat(troubles).isEmpty();
  }

  @Test
  void onlyFreshEntriesThatWereNotDeliveredBecomeBacklog() {
    try (Spool spool = open(1_000_000)) {
      List<Parcel> parcels =
          range(0, 20).stream()
              .map(second -> spool.appendFresh(entry(second), 0).orElseThrow())
              .toList();
      assertThat(spool.nextBacklog(FRAME)).isEmpty();
      range(0, 20).forEach(second -> spool.settle(parcels.get(second), second % 5 != 3));
      assertThat(spool.backlogBytes()).isBetween(4L * FRAME, 4L * FRAME + 400);
      spool.settle(spool.nextBacklog(FRAME).orElseThrow(), false);
      assertThat(drain(spool)).containsExactly(3, 8, 13, 18);
    }
  }

  @Test
  void tornDamagedAndEmptiedFilesLoseOnlyTheEntriesThatWereHit() throws IOException {
    try (Spool spool = open(1_000_000)) {
      fill(spool, 0, 24, 0);
    }
    List<Path> files = files();
    assertThat(files).hasSize(4);
    byte[] first = Files.readAllBytes(files.get(0));
    first[15_000] ^= 1;
    Files.write(files.get(0), first);
    Files.write(files.get(1), new byte[0]);
    Files.write(files.get(3), Arrays.copyOf(Files.readAllBytes(files.get(3)), 55_000));
    try (Spool spool = open(1_000_000)) {
      assertThat(drain(spool))
          .containsExactly(0, 2, 3, 4, 5, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22);
    }
    assertThat(files()).isEmpty();
    assertThat(troubles).extracting(Trouble::kind).containsExactly(Kind.DISK_FAULT);
  }

  @Test
  void leadThatWasSpooledBeforeARestartIsKeptWithItsShaking() {
    fill(open(3_000_000), 0, 200, 0);
    try (Spool spool = open(3_000_000)) {
      fill(spool, 200, 210, 4);
      fill(spool, 210, 1000, 0);
      assertThat(bytesOnDisk()).isLessThanOrEqualTo(3_000_000);
      assertThat(drain(spool)).containsAll(range(140, 270)).doesNotContain(100, 500).endsWith(999);
    }
    assertThat(troubles).extracting(Trouble::kind).containsExactly(Kind.SPOOL_FULL);
  }

  @Test
  void spoolFullOfShakingGivesUpTheWeakestAndNeverForQuietData() {
    try (Spool spool = open(1_000_000)) {
      fill(spool, 0, 30, 5);
      fill(spool, 1000, 1090, 2);
      fill(spool, 2000, 2030, 7);
      fill(spool, 3000, 3200, 0);
      List<Integer> kept = drain(spool);
      assertThat(kept.subList(0, 60)).containsAll(range(0, 24)).containsAll(range(2000, 2030));
      assertThat(kept.indexOf(2010)).isLessThan(kept.indexOf(0));
      assertThat(kept).containsAll(range(0, 30)).contains(1089).doesNotContain(1000, 3100);
    }
    assertThat(troubles)
        .extracting(Trouble::detail)
        .anyMatch(detail -> detail.contains("records of shaking are given up"));
  }

  @Test
  void diskThatFillsBeforeTheLimitIsReportedAndGivesUpQuietData() {
    long disk = SegmentStore.DISK_RESERVE + 4_000_000;
    try (Spool spool = Spool.open(folder, 8_000_000, () -> disk - bytesOnDisk(), troubles::add)) {
      fill(spool, 0, 10, 3);
      fill(spool, 10, 1000, 0);
      assertThat(bytesOnDisk()).isLessThanOrEqualTo(4_000_000);
      assertThat(drain(spool)).containsAll(range(0, 60)).endsWith(999);
    }
    assertThat(troubles)
        .singleElement()
        .matches(
            trouble -> trouble.kind() == Kind.DISK_FAULT && trouble.detail().contains("is full"));
  }

  @Test
  void diskThatOthersHaveNearlyFilledStillTakesShaking() {
    try (Spool spool =
        Spool.open(folder, 8_000_000, () -> 3_000_000 - bytesOnDisk(), troubles::add)) {
      fill(spool, 0, 10, 0);
      fill(spool, 1000, 1100, 3);
      assertThat(drain(spool)).isEqualTo(range(1000, 1100));
    }
  }

  @Test
  void simulatedAndRealEntriesNeverShareAParcel() {
    try (Spool spool = open(1_000_000)) {
      spool.appendBacklog(new Entry(0, 1, true, new byte[] {1}), 0);
      spool.appendBacklog(new Entry(1, 2, false, new byte[] {2}), 0);
      assertThat(spool.nextBacklog(1000).orElseThrow().frames()).containsExactly(1);
    }
  }

  @Test
  void secondAgentAnotherBuildingAndANewerFormatAreRefused() throws IOException {
    SpoolFolder first = SpoolFolder.open(folder, "hospital");
    assertThatThrownBy(() -> SpoolFolder.open(folder, "hospital"))
        .hasMessageContaining("another agent");
    first.close();
    assertThatThrownBy(() -> SpoolFolder.open(folder, "school"))
        .hasMessageContaining("'hospital', not 'school'");
    Files.writeString(folder.resolve("spool.json"), "{\"format\":2,\"building\":\"hospital\"}");
    assertThatThrownBy(() -> SpoolFolder.open(folder, "hospital")).hasMessageContaining("format 2");
  }

  @Test
  void format1IsReadAsItIsDescribed() {
    ByteBuffer stored =
        ByteBuffer.allocate(31)
            .put("SPL1".getBytes(UTF_8))
            .putInt(0)
            .putInt(2)
            .putLong(5)
            .putLong(6)
            .put(new byte[] {1, 7, 8});
    CRC32C crc = new CRC32C();
    crc.update(stored.array(), 8, 23);
    assertThat(SegmentFormat.decode(stored.putInt(4, (int) crc.getValue()).array()).entries())
        .usingRecursiveFieldByFieldElementComparator()
        .containsExactly(new Entry(5, 6, true, new byte[] {7, 8}));
  }

  @Property(seed = "45", tries = 2000)
  void corruptedSegmentGivesEveryEntryThatIsWholeAndNoOther(@ForAll long seed) {
    List<byte[]> written =
        range(0, 8).stream()
            .map(
                number ->
                    SegmentFormat.encode(
                        new Entry(
                            number,
                            number + 1,
                            false,
                            ("frame " + number).repeat(number).getBytes(UTF_8))))
            .toList();
    byte[] corrupted = Corruption.of(SeedPackets.join(written.toArray(byte[][]::new)), seed);
    List<String> whole =
        written.stream().map(SpoolTest::latin).filter(latin(corrupted)::contains).toList();
    assertThat(SegmentFormat.decode(corrupted).entries())
        .map(entry -> latin(SegmentFormat.encode(entry)))
        .isEqualTo(whole);
  }

  private static String latin(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }
}
