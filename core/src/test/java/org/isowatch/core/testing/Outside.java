package org.isowatch.core.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a test needs from outside the project. Without it the test skips aloud; in CI it fails. */
public final class Outside {
  private Outside() {}

  /** A file or folder of the reference cases, which lie beside the checkout. */
  public static Path referenceCase(String name) {
    Path path =
        Path.of(System.getProperty("isowatch.root", ".."), "..", "shared", "cases", name)
            .normalize();
    return Files.exists(path) ? path : missing("../shared/cases/" + name);
  }

  /** The first of the programs that is on PATH, or at the absolute path that is given. */
  public static Path program(String... names) {
    return Stream.of(names)
        .flatMap(
            name ->
                Pattern.compile(File.pathSeparator)
                    .splitAsStream(System.getenv("PATH"))
                    .map(folder -> Path.of(folder).resolve(name)))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseGet(() -> missing(names[0] + " on PATH"));
  }

  public static void require(String what, boolean present) {
    if (!present) {
      missing(what);
    }
  }

  private static Path missing(String what) {
    if ("true".equals(System.getenv("CI"))) {
      return fail("CI needs " + what);
    }
    System.err.println("SKIPPED: this test needs " + what);
    return abort("needs " + what);
  }
}
