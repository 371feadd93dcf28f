package org.isowatch.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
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

  final void println(Object result) {
    out().println(result);
  }

  final void remark(String text) {
    spec.commandLine().getErr().println(text);
  }

  interface FileWork<T> {
    T run() throws IOException;
  }

  /** Does work on a file or folder that the user named, or says clearly why it cannot. */
  static <T> T workOn(Path path, FileWork<T> work) {
    try {
      return work.run();
    } catch (IOException failure) {
      throw InputException.of(path, failure);
    }
  }

  static void write(Path file, byte[] content) {
    workOn(file, () -> Files.write(file, content));
  }

  /** Refuses a file whose name promises another format; returns the extension, in small letters. */
  static String extensionOf(String option, Path file, String... allowed) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    for (String extension : allowed) {
      if (name.endsWith("." + extension)) {
        return extension;
      }
    }
    throw new InputException(
        "%s %s: the name must end in .%s".formatted(option, file, String.join(" or .", allowed)));
  }

  static String simulatedMark(boolean simulated) {
    return simulated ? " (simulated data)" : "";
  }

  final Progress progress(String task) {
    return new Progress(task, spec.commandLine().getErr());
  }

  static double inRange(String option, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      String range = Decimals.format(least, 6) + " and " + Decimals.format(most, 6);
      throw new InputException(
          option + " must lie between " + range + ", not " + Decimals.format(value, 6));
    }
    return value;
  }
}
