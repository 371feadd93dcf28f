package org.isowatch.ingest.source;

import java.io.IOException;
import java.time.Duration;

/** A recorder, socket or folder that the agent reads on a thread of its own. */
public interface Source {
  /**
   * Data that is later than usual by more than this is backlog, and no longer for the live path.
   */
  Duration FRESH = Duration.ofSeconds(10);

  /** Bytes in one packet or message. */
  int LARGEST_MESSAGE = 128 << 10;

  /** Says where it is, for messages and health reports. It holds no secret. */
  String name();

  /** Reads until the intake closes. After a failure it is called again within seconds. */
  void read(Intake intake) throws IOException;

  /** Whether it only does chores for another source, and so is left out of the list of sources. */
  default boolean isAuxiliary() {
    return false;
  }
}
