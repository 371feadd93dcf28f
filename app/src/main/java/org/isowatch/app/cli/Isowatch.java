package org.isowatch.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import org.isowatch.core.input.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code isowatch} command. Exit 0: done, whatever the verdict. 2: bad input. 1: a failure. */
@Command(
    name = "isowatch",
    description = "Seismic monitoring of base-isolated buildings.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Isowatch.Version.class,
    subcommands = {
      DemoCommand.class,
      ServeCommand.class,
      AgentCommand.class,
      ReplayCommand.class,
      AssessCommand.class,
      SpectrumCommand.class,
      ExportCommand.class,
      ImportCommand.class,
      ModesCommand.class,
      TrendCommand.class,
      BearingTestCommand.class,
      InfoCommand.class,
      CheckCommand.class,
      InitCommand.class,
      SimulateCommand.class,
      ScenarioCommand.class,
      UserCommand.class,
      TokenCommand.class,
      StationCommand.class,
      BackupCommand.class,
      RestoreCommand.class,
      BenchCommand.class
    })
public final class Isowatch {
  private static final int BAD_INPUT = 2;

  private Isowatch() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    System.exit(run(writerTo(FileDescriptor.out), writerTo(FileDescriptor.err), arguments));
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine line =
        new CommandLine(new Isowatch())
            .setOut(out)
            .setErr(err)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false);
    line.setParameterExceptionHandler(Isowatch::explainUsage);
    line.setExecutionExceptionHandler(
        (failure, command, parsed) -> {
          if (!(failure instanceof InputException)) {
            throw failure;
          }
          err.println("isowatch: " + failure.getMessage());
          return BAD_INPUT;
        });
    int exitCode = line.execute(arguments);
    out.flush();
    err.flush();
    return exitCode;
  }

  private static int explainUsage(ParameterException mistake, String[] arguments) {
    CommandLine command = mistake.getCommandLine();
    if (arguments.length == 0) {
      command.usage(command.getErr());
    } else {
      command.getErr().println("isowatch: " + mistake.getMessage());
      CommandLine.UnmatchedArgumentException.printSuggestions(mistake, command.getErr());
      command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return BAD_INPUT;
  }

  private static PrintWriter writerTo(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)), true);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"isowatch " + Isowatch.class.getPackage().getImplementationVersion()};
    }
  }
}
