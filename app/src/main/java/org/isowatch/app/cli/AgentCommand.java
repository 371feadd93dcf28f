package org.isowatch.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.isowatch.ingest.agent.Agent;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "agent",
    description =
        "Run the edge agent: read a building's recorders, and send their data to the broker.")
final class AgentCommand extends Subcommand {
  @Option(names = "--config", required = true, paramLabel = "FILE", description = "The agent file.")
  Path config;

  @Override
  void run() throws IOException, InterruptedException {
    ShutdownHook shutdown = ShutdownHook.ofThisProcess();
    shutdown.open(
        () ->
            Agent.start(
                config, note -> remark(Instant.now().truncatedTo(ChronoUnit.MILLIS) + " " + note)));
    shutdown.runUntilStopped();
  }
}
