package org.isowatch.ingest.archive;

/**
 * A file that is no archive, wherever it was found.
 *
 * @param name its path, which runs on through the archives that hold it
 * @param namedByUser false for one that came in a folder, a zip or a tar, among who knows what
 */
public record Member(String name, byte[] bytes, boolean namedByUser) {

  /** The last part of the name. */
  public String fileName() {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  /** The file's name without ".gz" and without its extension. */
  public String stem() {
    return fileName().replaceFirst("(?i)(?<=.)\\.gz$", "").replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
