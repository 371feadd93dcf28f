package org.isowatch.app.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import org.isowatch.app.service.Demo;
import org.isowatch.app.service.Service;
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
    Lifetime lifetime = Lifetime.ofThisProcess();
    Path data =
        lifetime.open(() -> new Scratch(Files.createTempDirectory("isowatch-demo"))).folder();
    remark("Starting a broker, the service and three simulated buildings...");
    Service.Settings settings =
        new Service.Settings(
            Demo.buildings(),
            data,
            port != null ? port : usualPortIfFree(),
            0,
            null,
            EnumSet.allOf(Service.Duty.class));
    Service service = lifetime.open(() -> Service.start(settings));
    lifetime.open(() -> Demo.start(service.kafkaAddress()));
    out().println("Open " + service.dashboardAddress().orElseThrow());
    remark(
        "A simulated earthquake arrives in "
            + Demo.FIRST_EARTHQUAKE
            + " s, and again every "
            + Demo.INTERVAL / 60
            + " minutes. Ctrl-C stops the demo and removes its data.");
    lifetime.runUntilStopped();
  }

  private static int usualPortIfFree() {
    try (ServerSocket probe = new ServerSocket(USUAL_PORT, 1, InetAddress.getLoopbackAddress())) {
      return probe.getLocalPort();
    } catch (IOException taken) {
      return 0;
    }
  }
}
