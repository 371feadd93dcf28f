package org.isowatch.app.cli;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.isowatch.app.service.Service;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.input.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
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
      names = "--port",
      paramLabel = "N",
      description = "Port of the dashboard, on loopback (default: ${DEFAULT-VALUE}).")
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

  @Option(
      names = "--roles",
      split = ",",
      paramLabel = "ROLE",
      description = "Any of analytics, alerts, dashboard (default: all).")
  Set<Service.Duty> roles = EnumSet.allOf(Service.Duty.class);

  @Override
  void run() throws IOException, InterruptedException {
    inRange("--port", port, 0, 65_535);
    inRange("--kafka-port", kafkaPort, 0, 65_535);
    Service.Settings settings =
        new Service.Settings(readBuildings(), data, port, kafkaPort, kafka, roles);
    Lifetime lifetime = Lifetime.ofThisProcess();
    Service service = lifetime.open(() -> Service.start(settings));
    service.dashboardAddress().ifPresent(address -> out().println("Dashboard: " + address));
    out().println("Agents send to: " + service.kafkaAddress());
    lifetime.runUntilStopped();
  }

  private List<BuildingFile> readBuildings() {
    Map<String, Path> sources = new HashMap<>();
    List<BuildingFile> files = new ArrayList<>();
    for (Path path : buildings.stream().flatMap(each -> yamlFilesIn(each).stream()).toList()) {
      BuildingFile file = BuildingFile.read(path);
      Path other = sources.put(file.building().id(), path);
      if (other != null) {
        throw new InputException(
            path
                + ": the id '"
                + file.building().id()
                + "' is also that of "
                + other
                + ". Give each building its own.");
      }
      files.add(file);
    }
    return files;
  }

  private static List<Path> yamlFilesIn(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> tree = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> files =
          tree.filter(Files::isRegularFile)
              .filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.ya?ml"))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new InputException(
            path + ": the folder holds no .yaml file. Start one with 'isowatch init'.");
      }
      return files;
    } catch (IOException failure) {
      throw InputException.of(path, failure);
    }
  }
}
