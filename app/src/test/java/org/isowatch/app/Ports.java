package org.isowatch.app;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.atomic.AtomicInteger;

/** Ports for servers that start later, or again. */
final class Ports {
  /** Below those that the system hands out, so that no other test's socket takes one meanwhile. */
  private static final AtomicInteger NEXT =
      new AtomicInteger(12_000 + 100 * (int) (ProcessHandle.current().pid() % 200));

  private Ports() {}

  static int free() {
    while (true) {
      try (ServerSocket probe =
          new ServerSocket(NEXT.getAndIncrement(), 1, InetAddress.getLoopbackAddress())) {
        return probe.getLocalPort();
      } catch (IOException taken) {
        // The next may be free.
      }
    }
  }
}
