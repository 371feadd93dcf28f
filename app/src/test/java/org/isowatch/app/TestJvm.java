package org.isowatch.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.isowatch.app.cli.Isowatch;

/**
 * Commands that start further JVMs. Tests start some twenty, and so ask for ones that compile less
 * and share an archive of loaded classes. Benchmarks do not.
 */
final class TestJvm {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final List<String> LIGHT =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xlog:disable");

  /** The jars come first, as an archive holds only for a class path that starts as its own did. */
  private static final List<String> CLASS_PATH =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
          .sorted(Comparator.comparing(entry -> !entry.endsWith(".jar")))
          .toList();

  static final List<String> OPTIONS =
      Boolean.getBoolean("isowatch.light.jvms") ? lightOptions() : List.of();

  private TestJvm() {}

  static List<String> command(String main, Object... arguments) {
    return command(OPTIONS, CLASS_PATH, main, arguments);
  }

  private static List<String> command(
      List<String> options, List<String> classPath, String main, Object... arguments) {
    List<String> command = new ArrayList<>(List.of(JAVA));
    command.addAll(options);
    command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), main));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    return command;
  }

  /** A JVM whose archive is missing or stale runs without it. */
  private static List<String> lightOptions() {
    Path archive = Path.of("target", "classes.jsa").toAbsolutePath();
    List<String> jars = CLASS_PATH.stream().filter(entry -> entry.endsWith(".jar")).toList();
    try {
      Process demo =
          new ProcessBuilder(
                  command(
                      lightAnd("-XX:ArchiveClassesAtExit=" + archive),
                      jars,
                      Isowatch.class.getName(),
                      "demo",
                      "--port",
                      0))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      // Its first line says that it is running.
      demo.inputReader(UTF_8).readLine();
      demo.destroy();
      demo.onExit().join();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return lightAnd("-XX:SharedArchiveFile=" + archive);
  }

  private static List<String> lightAnd(String option) {
    return Stream.concat(LIGHT.stream(), Stream.of(option)).toList();
  }
}
