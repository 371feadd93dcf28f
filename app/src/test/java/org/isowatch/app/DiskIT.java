package org.isowatch.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.isowatch.app.cli.Run;
import org.isowatch.core.testing.Outside;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One real process, and what can happen to its data folder. */
@Order(6)
class DiskIT {
  private final List<JsonNode> taken = new CopyOnWriteArrayList<>();

  @TempDir Path folder;

  @Test
  void damagedFileBlockedArchiveAndSecondServeAreNamedAndHarmNothing() throws Exception {
    Path buildings = IdenticalBuildings.write(folder, "damaged", "blocked");
    Path data = folder.resolve("data");
    Path obstacle =
        Files.writeString(
            Files.createDirectories(data.resolve("archive")).resolve("blocked"), "in the way");
    try (ServeProcess serve = new ServeProcess(folder, buildings)) {
      serve.start();
      Run second =
          Run.of("serve", "--building", buildings, "--data", data, "--port", 0, "--kafka-port", 0);
      assertThat(second.exitCode()).isEqualTo(2);
      assertThat(second.err()).contains(data + ": another isowatch is using this data folder");

      serve.send("blocked", IdenticalBuildings.FRAMES);
      serve.send(IdenticalBuildings.CONTROL, IdenticalBuildings.FRAMES);
      serve.send("damaged", IdenticalBuildings.FRAMES.subList(0, 300));
      Path file = data.resolve("archive/damaged/2026/XX/BX/HN1.D/XX.BX.00.HN1.D.2026.060");
      IdenticalBuildings.PATIENTLY.until(() -> file.toFile().length() > 48 * 512);
      try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
        channel.write(ByteBuffer.allocate(1500), 45 * 512 + 100);
      }
      serve.send("damaged", IdenticalBuildings.FRAMES.subList(300, 600));

      IdenticalBuildings.assertSameAsControl(serve, "damaged");
      IdenticalBuildings.assertSameAsControl(serve, "blocked");
      assertThat(serve.log()).contains(file + ": the file is damaged, and 4 of its records");
      assertThat(serve.api.text("/metrics")).contains("isowatch_archive_damaged_files 1.0");
      IdenticalBuildings.PATIENTLY.until(() -> serve.api.status("/health") == 503);
      assertThat(serve.api.text("/health"))
          .contains("one building cannot be written", obstacle.toString());

      Files.delete(obstacle);
      serve.awaitHealth();
      IdenticalBuildings.PATIENTLY.untilAsserted(
          () -> IdenticalBuildings.assertArchivedWhole(data, "blocked"));
      IdenticalBuildings.assertArchivedWhole(data, IdenticalBuildings.CONTROL);
    }
  }

  /** The disk is a small file system that only the service's own process sees. */
  @Test
  void alertsAndVerdictsGoOutOnAFullDiskAndTheArchiveCatchesUp() throws Exception {
    Path data = Files.createDirectory(folder.resolve("data"));
    List<String> onOwnDisk =
        List.of(
            Outside.program("unshare").toString(),
            "-rm",
            "sh",
            "-c",
            "mount -t tmpfs -o size=640m tmpfs \"$0\" && exec \"$@\"",
            data.toString());
    Outside.require(
        "the right to mount a file system in a namespace",
        succeeds(Stream.concat(onOwnDisk.stream(), Stream.of("true")).toList()));
    try (WebhookServer webhook = new WebhookServer(taken::add);
        ServeProcess serve =
            new ServeProcess(
                folder,
                IdenticalBuildings.write(folder, "clinic"),
                "--config",
                webhook.config(folder, "name: duty"))) {
      serve.command.addAll(0, onOwnDisk);
      serve.start();
      Path disk = Path.of("/proc/" + serve.pid() + "/root" + data);
      serve.send(IdenticalBuildings.CONTROL, IdenticalBuildings.FRAMES);
      serve.assessedEvents(IdenticalBuildings.CONTROL);
      serve.send("clinic", IdenticalBuildings.FRAMES.subList(0, 100));

      // Another program takes all that is free, again and again, until the broker has met it.
      IdenticalBuildings.PATIENTLY
          .pollInterval(Duration.ofMillis(5))
          .until(
              () -> {
                fill(disk.resolve("filler"));
                return serve.log().contains("The broker cannot write");
              });
      serve.send("clinic", IdenticalBuildings.FRAMES.subList(100, 600));

      IdenticalBuildings.assertSameAsControl(serve, "clinic");
      IdenticalBuildings.assertDeliveredOnce(serve, "clinic", taken);
      assertThat(serve.log()).contains(data + ": the disk is full");
      assertThat(serve.api.status("/health")).isEqualTo(503);
      assertThat(serve.api.text("/health")).contains("the disk is full", "Free some space");

      Files.delete(disk.resolve("filler"));
      serve.awaitHealth();
      IdenticalBuildings.PATIENTLY.untilAsserted(
          () -> IdenticalBuildings.assertArchivedWhole(disk, "clinic"));
      IdenticalBuildings.assertArchivedWhole(disk, IdenticalBuildings.CONTROL);
    }
  }

  private static boolean succeeds(List<String> command) throws IOException, InterruptedException {
    return new ProcessBuilder(command).start().waitFor() == 0;
  }

  private static void fill(Path file) {
    byte[] block = new byte[1 << 16];
    try (OutputStream out =
        Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
      for (int count = 0; count < 16_000; count++) {
        out.write(block);
      }
    } catch (IOException full) {
      // As was meant.
    }
  }
}
