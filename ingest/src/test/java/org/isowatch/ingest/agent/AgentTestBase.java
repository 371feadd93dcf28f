package org.isowatch.ingest.agent;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a folder and a {@link AgentFixture} in it. */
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
