package org.isowatch.ingest.agent;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a folder and a {@link Rig} in it. */
abstract class AgentTestBase {
  @TempDir Path folder;
  Rig rig;

  @BeforeEach
  final void makeRig() throws IOException {
    rig = new Rig(folder);
  }

  @AfterEach
  final void stopRig() throws IOException {
    rig.close();
  }

  /** Leaves the spool unable to make a file, as a failed disk would. */
  final void breakSpool() throws IOException {
    Files.delete(folder.resolve("spool/segments"));
    Files.createFile(folder.resolve("spool/segments"));
  }

  final void mendSpool() throws IOException {
    Files.delete(folder.resolve("spool/segments"));
  }
}
