package org.isowatch.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.isowatch.core.input.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Write a commented building file to start from.")
final class InitCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "Where to write it (default: standard output). Never overwritten.")
  @Nullable Path file;

  @Override
  void run() throws IOException {
    String starter;
    try (InputStream in = requireNonNull(InitCommand.class.getResourceAsStream("starter.yaml"))) {
      starter = new String(in.readAllBytes(), UTF_8);
    }
    if (file == null) {
      out().print(starter);
      return;
    }
    try {
      Files.writeString(file, starter, StandardOpenOption.CREATE_NEW);
    } catch (IOException failure) {
      throw InputException.of(file, failure);
    }
    remark(
        "Wrote "
            + file
            + ". Put in your building's values, then run 'isowatch check "
            + file
            + "'.");
  }
}
