package org.isowatch.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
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
  private static final CompletableFuture<?> ARCHIVED =
      IS_LIGHT ? archiveClasses() : new CompletableFuture<>();

  private TestJvm() {}

  /** JVMs that start before the archive is ready run without it. */
  static List<String> options() {
    return IS_LIGHT
        ? lightAnd(ARCHIVED.isDone() ? "-XX:SharedArchiveFile=" + ARCHIVE : "-Xshare:auto")
        : List.of();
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

  /** Runs the demo until its first line says that it has started. */
  private static CompletableFuture<?> archiveClasses() {
    List<String> jars = CLASS_PATH.stream().filter(entry -> entry.endsWith(".jar")).toList();
    List<String> command =
        command(
            lightAnd("-XX:ArchiveClassesAtExit=" + ARCHIVE),
            jars,
            Isowatch.class.getName(),
            "demo",
            "--port",
            0);
    try {
      Process demo =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      demo.inputReader(UTF_8).readLine();
      demo.destroy();
      return demo.onExit();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static List<String> lightAnd(String option) {
    return Stream.concat(LIGHT.stream(), Stream.of(option)).toList();
  }
}
