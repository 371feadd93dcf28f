package org.isowatch.compatibility;

import java.nio.file.Path;

/** The files that describe the last release. Paths count from this module's folder. */
final class ReleasedFiles {
  static final Path JAVA_API = Path.of("released", "java-api.txt");
  static final Path OPEN_API = Path.of("released", "openapi.json");
  static final Path COMMANDS = Path.of("released", "commands.json");

  /** Holds a VERSION.tar.xz of stored data for every release. */
  static final Path DATA = Path.of("released", "data");

  private ReleasedFiles() {}
}
