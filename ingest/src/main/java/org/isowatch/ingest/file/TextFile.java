package org.isowatch.ingest.file;

import java.nio.file.Path;
import java.util.List;
import org.isowatch.core.input.InputException;

/** The decoded lines of a file. */
record TextFile(Path path, List<String> lines) {

  /** A file's name without its extension, which names the channel of a one-channel file. */
  static String stemOf(Path path) {
    return path.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  InputException mistake(int lineIndex, String cause) {
    return InputException.at(path.toString(), lineIndex + 1, cause);
  }
}
