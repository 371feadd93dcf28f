package org.isowatch.storage.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isowatch.core.disk.DurableFiles;
import org.isowatch.core.input.InputException;

/**
 * A backup's files with their SHA-256, as {@code sha256sum -c} reads them. It is written last.
 *
 * @param sums by the path within the data folder, with slashes
 */
record Manifest(Path backup, Map<String, String> sums) {
  private static final String NAME = "SHA256SUMS";
  private static final String DATA = "data";
  private static final Pattern LINE = Pattern.compile("([0-9a-f]{64})  " + DATA + "/(.+)");

  static Manifest empty(Path backup) {
    return new Manifest(backup, new TreeMap<>());
  }

  static Manifest in(Path backup) {
    Path file = backup.resolve(NAME);
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          "%s: it has no %s, so it is not a backup, or one that was never finished."
              .formatted(backup, NAME));
    }
    Manifest manifest = empty(backup);
    try {
      List<String> lines = Files.readAllLines(file);
      for (int index = 0; index < lines.size(); index++) {
        Matcher parts = LINE.matcher(lines.get(index));
        if (!parts.matches() || !staysInside(parts.group(2))) {
          throw InputException.at(file.toString(), index + 1, "the line is damaged.");
        }
        manifest.sums.put(parts.group(2), parts.group(1));
      }
    } catch (IOException failure) {
      throw InputException.of(file, failure);
    }
    return manifest;
  }

  private static boolean staysInside(String name) {
    return name.indexOf('\0') < 0
        && Path.of(name).getRoot() == null
        && !Path.of(name).normalize().startsWith("..");
  }

  static String nameOf(Path root, Path file) {
    return root.relativize(file).toString().replace(File.separatorChar, '/');
  }

  Path data() {
    return backup.resolve(DATA);
  }

  void write() throws IOException {
    StringBuilder text = new StringBuilder();
    sums.forEach(
        (name, sum) -> text.append(sum).append("  " + DATA + "/").append(name).append('\n'));
    DurableFiles.replace(backup.resolve(NAME), text.toString());
  }
}
