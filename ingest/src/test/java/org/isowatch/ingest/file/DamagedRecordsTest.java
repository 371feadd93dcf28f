package org.isowatch.ingest.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.isowatch.core.testing.Damage;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.format.Examples;
import org.isowatch.ingest.inventory.Inventory;
import org.isowatch.ingest.inventory.StationXmlText;
import org.isowatch.ingest.miniseed.Record2;

/**
 * Whatever happens to a file, it is read or refused by name, and never ends in another exception.
 */
class DamagedRecordsTest {
  private static final String TABLE =
      "Запись\nВремя;A, см/с²;B (g)\n01.03.2026 09:00:00,000;1,5;2\n01.03.2026 09:00:00,010;-2;\n01.03.2026 09:00:00,020;3;4\n";
  private static final String PLAIN_TABLE = "# t A\n0 1.5\n0.01 -2\n0.02 3\n0.03 1e-3\n0.04 0\n";

  private Path file;

  @BeforeProperty
  void create() throws IOException {
    file = Files.createTempFile("damaged", ".dat");
  }

  @AfterProperty
  void delete() throws IOException {
    Files.delete(file);
  }

  @Provide
  Arbitrary<String> textFormats() {
    return Arbitraries.of(
        "peer", "csmip1", "csmip2", "film", "cosmos", "smc", "knet", "esm", "afad");
  }

  @Property(tries = 1500, seed = "1")
  void agencyFormats(@ForAll("textFormats") String format, @ForAll long seed) throws IOException {
    read(Examples.text(format).getBytes(UTF_8), seed);
  }

  @Property(tries = 600, seed = "2")
  void tables(@ForAll boolean plain, @ForAll long seed) throws IOException {
    read((plain ? PLAIN_TABLE : TABLE).getBytes(UTF_8), seed);
  }

  @Property(tries = 500, seed = "3")
  void sac(@ForAll @IntRange(min = 6, max = 7) int version, @ForAll long seed) throws IOException {
    read(Examples.sac(ByteOrder.LITTLE_ENDIAN, version, 8), seed);
  }

  @Property(tries = 1000, seed = "4")
  void miniSeed(@ForAll @IntRange(min = 1, max = 11) int encoding, @ForAll long seed)
      throws IOException {
    // As Steim 1 or 2, these words are a frame that holds 5, 6, 7, 8.
    Record2 record =
        Record2.of(new int[4])
            .blockette100(10)
            .encoding(
                encoding, data -> data.putInt(1 << 24).putInt(5).putInt(8).putInt(0x00010101));
    read(Record2.join(record, record), seed);
  }

  @Property(tries = 500, seed = "5")
  void archives(@ForAll @IntRange(max = 2) int kind, @ForAll long seed) throws IOException {
    byte[] table = PLAIN_TABLE.getBytes(UTF_8);
    read(
        List.of(
                ArchiveBytes.zip(Map.of("я.csv", table)),
                ArchiveBytes.gzip(table),
                ArchiveBytes.tar("a.csv", table))
            .get(kind),
        seed);
  }

  @Property(tries = 400, seed = "6")
  void stationXml(@ForAll long seed) throws IOException {
    String channel =
        StationXmlText.dated(
            StationXmlText.channel("HNE", 90, 0, 500, "m/s**2"), "startDate='1960-01-01T00:00:00'");
    writeDamaged(StationXmlText.of(channel).getBytes(UTF_8), seed);
    Trace counts = new Trace("KR.HOSP.00.HNE", 0, 100, new double[] {1}, null);
    Damage.assertReadOrRefused(file.toString(), () -> Inventory.read(file).calibrate(counts));
  }

  /** A new file each time, as ext4 flushes one that is truncated and written again. */
  private void writeDamaged(byte[] whole, long seed) throws IOException {
    Files.delete(file);
    Files.write(file, Damage.to(whole, seed), StandardOpenOption.CREATE_NEW);
  }

  private void read(byte[] whole, long seed) throws IOException {
    writeDamaged(whole, seed);
    Damage.assertReadOrRefused(
        file.toString(), () -> RecordFiles.read(List.of(file), ReadOptions.NONE));
  }
}
