package org.isowatch.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.isowatch.app.runtime.Component;
import org.isowatch.app.service.BuildingSources;
import org.isowatch.app.service.Service;
import org.isowatch.app.service.ServiceConfig;
import org.isowatch.app.service.ServiceOptions;
import org.isowatch.app.station.TlsListener;
import org.isowatch.core.yaml.YamlValue;
import org.isowatch.storage.series.InfluxAddress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Run the service.", sortOptions = false)
final class ServeCommand extends Subcommand {
  @Option(
      names = "--building",
      required = true,
      paramLabel = "FILE_OR_DIR",
      description = "A building file, or a folder of them. May be repeated.")
  List<Path> buildings;

  @Option(
      names = "--data",
      required = true,
      paramLabel = "DIR",
      description = "Where everything is kept; made if it is missing.")
  Path data;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description =
          "Delivery of alerts, remote stations, TLS, the public address, retention and metrics.")
  @Nullable Path config;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description =
          "Where the dashboard listens (default: ${DEFAULT-VALUE}). Any but loopback needs a user.")
  String host = "127.0.0.1";

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Port of the dashboard (default: ${DEFAULT-VALUE}).")
  int port = 8080;

  @Option(
      names = "--kafka-port",
      paramLabel = "N",
      description = "Port of the embedded broker, on loopback (default: ${DEFAULT-VALUE}).")
  int kafkaPort = 9092;

  @Option(
      names = "--kafka",
      paramLabel = "HOST:PORT",
      description = "Use this cluster, and start no broker.")
  @Nullable String kafka;

  @Mixin KafkaConfigOption kafkaConfig;

  @Option(
      names = "--influx",
      paramLabel = "URL",
      description = "Keep the time series in InfluxDB, as http://HOST:8086[/DATABASE].")
  @Nullable String influx;

  @Option(
      names = {"--components", "--roles"},
      split = ",",
      paramLabel = "NAME",
      description = "Any of analytics, alerts, dashboard (default: all).")
  Set<Component> components = EnumSet.allOf(Component.class);

  @Override
  void run() throws IOException, InterruptedException {
    inRange("--port", port, 0, 65_535);
    inRange("--kafka-port", kafkaPort, 0, 65_535);
    BuildingSources sources = BuildingSources.open(buildings, data);
    ServiceOptions settings =
        new ServiceOptions(
            sources.files(),
            data,
            port,
            kafkaPort,
            kafka,
            components,
            host,
            config == null ? ServiceConfig.NONE : ServiceConfig.read(config),
            sources,
            influx == null ? null : InfluxAddress.parse(influx, System.getenv()),
            kafkaConfig.propertiesFor(kafka));
    ShutdownHook shutdown = ShutdownHook.ofThisProcess();
    Service service = shutdown.open(() -> Service.start(settings));
    service.dashboardAddress().ifPresent(address -> println("Dashboard: " + address));
    println("Agents send to: " + service.kafkaAddress());
    YamlValue stations = settings.config().stations();
    if (stations != null) {
      println("Remote stations send to: " + TlsListener.read(stations).address());
    }
    shutdown.runUntilStopped();
  }
}
