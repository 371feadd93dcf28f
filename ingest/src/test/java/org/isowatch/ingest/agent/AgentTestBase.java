package org.isowatch.ingest.agent;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Gives each test a folder and an agent in it. The tests mostly wait, so several run at once. */
@Execution(ExecutionMode.CONCURRENT)
abstract class AgentTestBase {
  @TempDir Path folder;
  AgentFixture agent;

  @BeforeEach
  final void createAgent() throws IOException {
    agent = new AgentFixture(folder);
  }

  @AfterEach
  final void stopAgent() throws IOException {
    agent.close();
  }

  /** Leaves the spool unable to make a file, as a failed disk would. */
  final void breakSpool() throws IOException {
    Files.delete(folder.resolve("spool/segments"));
    Files.createFile(folder.resolve("spool/segments"));
  }

  final void repairSpool() throws IOException {
    Files.delete(folder.resolve("spool/segments"));
  }
}
