package org.isowatch.app.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isowatch.app.demo.DemoFleet;
import org.isowatch.app.service.Service;
import org.isowatch.app.service.ServiceOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "demo",
    description = "Run everything with three simulated buildings and an earthquake.")
final class DemoCommand extends Subcommand {
  private static final int USUAL_PORT = 8080;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Port of the dashboard (default: 8080, or any free one if that is taken).")
  @Nullable Integer port;

  @Override
  void run() throws IOException, InterruptedException {
    ShutdownHook shutdown = ShutdownHook.ofThisProcess();
    Path data =
        shutdown
            .open(() -> new TemporaryFolder(Files.createTempDirectory("isowatch-demo")))
            .folder();
    remark("Starting a broker, the service and three simulated buildings...");
    ServiceOptions settings =
        ServiceOptions.onLoopback(
            DemoFleet.buildings(), data, port != null ? port : usualPortIfFree());
    Service service = shutdown.open(() -> Service.start(settings));
    shutdown.open(() -> new DemoFleet(service.kafkaAddress()));
    println("Open " + service.dashboardAddress().orElseThrow());
    remark(
        "A simulated earthquake arrives in %s s, and again every %s minutes. Ctrl-C stops the demo and removes its data."
            .formatted(DemoFleet.FIRST_EARTHQUAKE, DemoFleet.INTERVAL / 60));
    shutdown.runUntilStopped();
  }

  private static int usualPortIfFree() {
    try (ServerSocket probe = new ServerSocket(USUAL_PORT, 1, InetAddress.getLoopbackAddress())) {
      return probe.getLocalPort();
    } catch (IOException taken) {
      return 0;
    }
  }
}
