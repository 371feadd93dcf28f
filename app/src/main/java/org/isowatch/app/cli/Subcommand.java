package org.isowatch.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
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

  final void remark(String text) {
    spec.commandLine().getErr().println(text);
  }

  static double inRange(String option, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new InputException(
          option
              + " must lie between "
              + Decimals.format(least, 6)
              + " and "
              + Decimals.format(most, 6)
              + ", not "
              + Decimals.format(value, 6));
    }
    return value;
  }
}
