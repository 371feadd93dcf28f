package org.isowatch.app.cli;

import java.io.Console;
import java.io.IOException;
import java.util.Arrays;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.InputFiles;
import picocli.CommandLine.Option;

/** Reads a new password. It is never an argument, as other users of a machine can see those. */
final class PasswordOption {
  private static final int MOST_BYTES = 4096;

  @Option(
      names = "--password-stdin",
      description = "Read the password from standard input, and do not ask for it.")
  boolean fromStandardInput;

  String read() throws IOException {
    return fromStandardInput ? piped() : asked();
  }

  private static String piped() throws IOException {
    byte[] bytes = System.in.readNBytes(MOST_BYTES);
    String password = InputFiles.decode("standard input", bytes).replaceFirst("\n+\\z", "");
    if (password.contains("\n")) {
      throw new InputException("standard input: the password must be one line.");
    }
    return password;
  }

  // From Java 22 there may be a console without a terminal; it then reads standard input.
  @SuppressWarnings("SystemConsoleNull")
  private static String asked() {
    Console console = System.console();
    char[] password = console == null ? null : console.readPassword("Password: ");
    if (console == null || password == null) {
      throw new InputException(
          "there is no terminal to ask for the password. Pipe it in, with --password-stdin.");
    }
    if (!Arrays.equals(password, console.readPassword("Once more: "))) {
      throw new InputException("the two passwords differ. Nothing was changed.");
    }
    return new String(password);
  }
}
