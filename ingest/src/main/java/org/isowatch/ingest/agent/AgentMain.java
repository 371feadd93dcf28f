package org.isowatch.ingest.agent;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.isowatch.core.input.InputException;

/**
 * The {@code isowatch-agent} command: {@code isowatch agent} for a station's computer, with none of
 * the service's libraries. Exit 2 means bad input.
 */
public final class AgentMain {
  private static final int BAD_INPUT = 2;
  private static final String OPTION = "--config";
  private static final String USAGE = "Usage: isowatch-agent --config FILE";

  private AgentMain() {}

  public static void main(String[] arguments) throws InterruptedException {
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    String line = String.join("=", arguments);
    if (line.equals("--help") || line.equals("-h")) {
      System.out.println(
          USAGE + "\nReads a building's recorders, and sends their data to the broker.");
    } else if (line.equals("--version") || line.equals("-V")) {
      System.out.println(
          "isowatch-agent " + AgentMain.class.getPackage().getImplementationVersion());
    } else if (arguments.length > 2 || !line.startsWith(OPTION + "=")) {
      err.println(USAGE);
      System.exit(BAD_INPUT);
    } else {
      try {
        run(Path.of(line.substring(OPTION.length() + 1)), err);
      } catch (InputException | InvalidPathException bad) {
        err.println("isowatch-agent: " + bad.getMessage());
        System.exit(BAD_INPUT);
      }
    }
  }

  private static void run(Path file, PrintStream err) throws InterruptedException {
    Agent agent =
        Agent.start(
            file, note -> err.println(Instant.now().truncatedTo(ChronoUnit.MILLIS) + " " + note));
    Runnable stop =
        () -> {
          try {
            agent.close();
          } catch (IOException failure) {
            err.println("isowatch-agent: the spool did not close cleanly: " + failure.getMessage());
          }
        };
    Runtime.getRuntime().addShutdownHook(new Thread(stop, "agent shutdown"));
    Thread.currentThread().join();
  }
}
