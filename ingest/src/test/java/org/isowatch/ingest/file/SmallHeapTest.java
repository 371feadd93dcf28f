package org.isowatch.ingest.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.Limits;
import org.isowatch.core.waveform.MiniSeed3;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.format.Examples;
import org.isowatch.ingest.miniseed.Record2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files far beyond the limits, read by a JVM that dies at its first OutOfMemoryError. */
class SmallHeapTest {
  @TempDir Path folder;

  private final Map<Path, String> expected = new LinkedHashMap<>();

  /** Prints one line for each file. */
  public static void main(String[] files) {
    for (String name : files) {
      try {
        if (name.endsWith(".yaml")) {
          BuildingFile.read(Path.of(name));
        }
        System.out.println(
            "read " + RecordFiles.read(List.of(Path.of(name)), ReadOptions.NONE).traces().size());
      } catch (InputException refusal) {
        System.out.println(refusal.getMessage());
      }
    }
  }

  @Test
  void oversizedInputIsRefusedQuicklyIn64Megabytes() throws Exception {
    String heap = "too large to read in a heap of";
    byte[] zeros = ArchiveBytes.gzip(new byte[8 << 20]);
    expect("bomb.gz", repeated(zeros, 400), heap);
    expect("bomb.zip", ArchiveBytes.zip(Map.of("a", new byte[100 << 20])), heap);
    Map<String, byte[]> many = new HashMap<>();
    IntStream.range(0, 300).forEach(number -> many.put("a" + number, zeros));
    expect("many.zip", ArchiveBytes.zip(many), "unpack to more than the limit of 2 GiB");
    expect("lines.csv", "1\n".repeat(3_000_000), heap);
    expect("wide.csv", ("1;".repeat(3000) + "1\n").repeat(3), "limit of 2048 channels");
    expect(
        "sparse.csv",
        ("1;" + "1;".repeat(2000) + "\n" + "2;" + ";".repeat(2000) + "\n").repeat(1000),
        heap);
    expect("line.csv", "1,".repeat(1_000_000), "limit of 100000 characters");
    expect("fast.csv", "time,A\n0,1\n0.00001,2\n0.00002,3\n", "rate of 100000 Hz");
    expect(
        "count.at2",
        Examples.text("peer").replace("NPTS=   10", "NPTS= 999999999"),
        "NPTS is 999999999");
    expect(
        "count.v1", Examples.text("csmip1").replace("    10 Acc", "999999999 Acc"), "is 999999999");
    expect(
        "count.asc",
        Examples.text("esm").replace("NDATA: 10", "NDATA: 2000000000"),
        "NDATA is 2000000000");
    expect(
        "count.sac",
        ByteBuffer.wrap(Examples.sac(ByteOrder.BIG_ENDIAN, 6, 8))
            .putInt(316, Integer.MAX_VALUE)
            .array(),
        "NPTS is 2147483647");
    expect(
        "count.mseed",
        ByteBuffer.wrap(Record2.of(1).bytes()).putShort(30, (short) -1).array(),
        "more samples than it can hold");
    expect(
        "length.mseed",
        ByteBuffer.allocate(64).put(new byte[] {'M', 'S', 3}).putInt(36, -1).array(),
        "for a record");
    expect("nodes.yaml", "[" + "a,".repeat(130_000) + "]", heap);
    expect("real.mseed", MiniSeed3.encode(channels(24, 200 * 180), false), "read 24");
    try (RandomAccessFile sparse =
        new RandomAccessFile(expect("huge", new byte[0], "limit of 1 GiB").toFile(), "rw")) {
      sparse.setLength(Limits.FILE_BYTES + 1L);
    }

    List<String> lines = readInSmallHeap();
    assertThat(lines).hasSameSizeAs(expected.values());
    Iterator<String> line = lines.iterator();
    expected.forEach(
        (file, message) -> assertThat(line.next()).as(file.toString()).contains(message));
  }

  private List<String> readInSmallHeap() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "-Xmx64m",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeapTest.class.getName()));
    expected.keySet().forEach(file -> command.add(file.toString()));
    Path output = folder.resolve("output");
    Process child =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      assertThat(child.waitFor(90, TimeUnit.SECONDS)).isTrue();
    } finally {
      child.destroyForcibly();
    }
    return Files.readAllLines(output);
  }

  private static List<Trace> channels(int count, int samples) {
    return IntStream.range(0, count)
        .mapToObj(number -> new Trace("C" + number, 0, 200, new double[samples], null))
        .toList();
  }

  /** Gzip files laid end to end are one gzip file. */
  private static byte[] repeated(byte[] bytes, int times) {
    ByteBuffer all = ByteBuffer.allocate(bytes.length * times);
    IntStream.range(0, times).forEach(time -> all.put(bytes));
    return all.array();
  }

  private void expect(String name, String content, String message) throws IOException {
    expect(name, content.getBytes(UTF_8), message);
  }

  private Path expect(String name, byte[] content, String message) throws IOException {
    Path file = Files.write(folder.resolve(name), content);
    expected.put(file, message);
    return file;
  }
}
