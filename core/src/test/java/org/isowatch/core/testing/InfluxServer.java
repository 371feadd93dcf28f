package org.isowatch.core.testing;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** A real InfluxDB on loopback, which can be stopped and started again. */
public final class InfluxServer implements AutoCloseable {
  public final String url;
  private final Path configuration;
  private final Path program = Outside.program("influxd");
  private Process process;

  public InfluxServer(Path folder) throws IOException {
    try (ServerSocket http = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        ServerSocket backup = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      url = "http://127.0.0.1:" + http.getLocalPort();
      configuration =
          Files.writeString(
              folder.resolve("influxdb.conf"),
              """
          reporting-enabled = false
          bind-address = "127.0.0.1:%d"
          [meta]
          dir = "FOLDER/meta"
          [data]
          dir = "FOLDER/data"
          wal-dir = "FOLDER/wal"
          [monitor]
          store-enabled = false
          [http]
          bind-address = "127.0.0.1:%d"
          """
                  .formatted(backup.getLocalPort(), http.getLocalPort())
                  .replace("FOLDER", folder.toString()));
    }
  }

  public InfluxServer start() throws IOException {
    process =
        new ProcessBuilder(program.toString(), "-config", configuration.toString())
            .redirectErrorStream(true)
            .redirectOutput(configuration.resolveSibling("influxd.log").toFile())
            .start();
    await()
        .atMost(Duration.ofMinutes(1))
        .ignoreExceptions()
        .until(() -> new ApiClient(URI.create(url)).status("/ping") == 204);
    return this;
  }

  @Override
  public void close() {
    if (process != null) {
      process.destroyForcibly().onExit().join();
    }
  }
}
