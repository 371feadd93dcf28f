package org.isowatch.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.Utils;
import org.isowatch.app.cli.Isowatch;
import org.isowatch.core.testing.Clinic;

/**
 * Commands that start further JVMs. Tests start some twenty, and so ask for ones that compile less
 * and share an archive of loaded classes. Benchmarks do not.
 */
final class TestJvm {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final List<String> LIGHT =
      List.of(
          "-XX:TieredStopAtLevel=1",
          "-XX:+UseSerialGC",
          "-XX:-UsePerfData",
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:+UseTransparentHugePages",
          "-Xlog:disable");

  /** The jars come first, as an archive holds only for a class path that starts as its own did. */
  private static final List<String> CLASS_PATH =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
          .sorted(Comparator.comparing(entry -> !entry.endsWith(".jar")))
          .toList();

  private static final boolean IS_LIGHT = Boolean.getBoolean("isowatch.light.jvms");
  private static final Path ARCHIVE = Path.of("target", "classes.jsa").toAbsolutePath();
  private static final List<String> OPTIONS = IS_LIGHT ? archiveClasses() : List.of();

  private TestJvm() {}

  /** The first call waits for the archive, as a JVM without it costs half as much again. */
  static List<String> options() {
    return OPTIONS;
  }

  static List<String> command(String main, Object... arguments) {
    return command(options(), CLASS_PATH, main, arguments);
  }

  private static List<String> command(
      List<String> options, List<String> classPath, String main, Object... arguments) {
    List<String> command = new ArrayList<>(List.of(JAVA));
    command.addAll(options);
    command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), main));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    return command;
  }

  /** Runs a service until its first line says that it has started. Returns the JVMs' options. */
  private static List<String> archiveClasses() {
    List<String> jars = CLASS_PATH.stream().filter(entry -> entry.endsWith(".jar")).toList();
    try {
      Path folder =
          Files.createTempDirectory(Files.createDirectories(ARCHIVE.getParent()), "archiving");
      List<String> command =
          command(
              lightAnd("-XX:ArchiveClassesAtExit=" + ARCHIVE),
              jars,
              Isowatch.class.getName(),
              "serve",
              "--building",
              Files.writeString(folder.resolve("clinic.yaml"), Clinic.YAML),
              "--data",
              folder.resolve("data"),
              "--port",
              0,
              "--kafka-port",
              0);
      Process serve =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      try {
        serve.inputReader(UTF_8).readLine();
        serve.destroy();
        serve.waitFor(3, TimeUnit.MINUTES);
      } finally {
        serve.destroyForcibly().waitFor();
        Utils.delete(folder.toFile());
      }
      return lightAnd("-XX:SharedArchiveFile=" + ARCHIVE);
    } catch (IOException | InterruptedException failure) {
      throw new IllegalStateException("the classes could not be archived", failure);
    }
  }

  private static List<String> lightAnd(String option) {
    return Stream.concat(LIGHT.stream(), Stream.of(option)).toList();
  }
}
