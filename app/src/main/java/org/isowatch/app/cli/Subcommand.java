package org.isowatch.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.input.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command, with its two streams: results go to one, remarks to the other. */
abstract class Subcommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  abstract void run() throws IOException, InterruptedException;

  @Override
  public final Integer call() throws IOException, InterruptedException {
    run();
    return 0;
  }

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  final void remark(String text) {
    spec.commandLine().getErr().println(text);
  }

  /** Writes a result, or says clearly why it cannot. */
  static void write(Path file, byte[] content) {
    try {
      Files.write(file, content);
    } catch (IOException failure) {
      throw InputException.of(file, failure);
    }
  }

  /** Refuses a file whose name promises another format; returns the extension, in small letters. */
  static String extensionOf(String option, Path file, String... allowed) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    return Stream.of(allowed)
        .filter(extension -> name.endsWith("." + extension))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "%s %s: the name must end in .%s"
                        .formatted(option, file, String.join(" or .", allowed))));
  }

  final Progress progress(String task) {
    return new Progress(task, spec.commandLine().getErr());
  }

  static double inRange(String option, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new InputException(
          "%s must lie between %s and %s, not %s"
              .formatted(
                  option,
                  Decimals.format(least, 6),
                  Decimals.format(most, 6),
                  Decimals.format(value, 6)));
    }
    return value;
  }
}
