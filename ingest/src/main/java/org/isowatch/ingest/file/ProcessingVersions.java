package org.isowatch.ingest.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isowatch.core.input.InputException;
import org.isowatch.ingest.format.Processing;

/** Agencies publish one motion several times over. This keeps the best acceleration of each. */
final class ProcessingVersions {
  private ProcessingVersions() {}

  static List<FileSeries> choose(List<FileSeries> pieces, ReadNotes notes) {
    boolean onlyIntegrated = pieces.stream().allMatch(ProcessingVersions::isIntegrated);
    Map<String, List<FileSeries>> byChannel = new LinkedHashMap<>();
    for (FileSeries piece : pieces) {
      if (isIntegrated(piece) && !onlyIntegrated) {
        notes.leftOut(
            "they are velocities or displacements made from accelerations", nameOf(piece));
      } else {
        byChannel.computeIfAbsent(piece.channel(), channel -> new ArrayList<>()).add(piece);
      }
    }
    List<FileSeries> kept = new ArrayList<>();
    for (List<FileSeries> channel : byChannel.values()) {
      List<FileSeries> published =
          channel.stream().filter(ProcessingVersions::isPublished).toList();
      List<FileSeries> best = new ArrayList<>();
      for (FileSeries piece : channel) {
        if (isPublished(piece) && published.stream().anyMatch(other -> refines(other, piece))) {
          notes.leftOut("a more processed version is there too", nameOf(piece));
        } else {
          best.add(piece);
        }
      }
      requireNoConflicts(best);
      kept.addAll(best);
    }
    return kept;
  }

  private static boolean isIntegrated(FileSeries piece) {
    return piece.series().processing() == Processing.INTEGRATED;
  }

  private static boolean isPublished(FileSeries piece) {
    return piece.series().processing().compareTo(Processing.CORRECTED) <= 0;
  }

  private static boolean refines(FileSeries better, FileSeries piece) {
    return better.series().processing().compareTo(piece.series().processing()) > 0
        && coincide(better, piece);
  }

  private static boolean coincide(FileSeries first, FileSeries second) {
    return !first.series().dated()
        || !second.series().dated()
        || (first.trace().start() < second.trace().end()
            && second.trace().start() < first.trace().end());
  }

  /**
   * Pieces of a stream may repeat one another. Whole records of one channel and time may not
   * differ.
   */
  private static void requireNoConflicts(List<FileSeries> channel) {
    List<FileSeries> whole =
        channel.stream().filter(piece -> isPublished(piece) || !piece.series().dated()).toList();
    // The pieces of one file are neighbours, and a table may have a great many.
    int firstOfFile = 0;
    for (int index = 0; index < whole.size(); index++) {
      FileSeries piece = whole.get(index);
      if (!piece.file().equals(whole.get(firstOfFile).file())) {
        firstOfFile = index;
      }
      for (FileSeries earlier : whole.subList(0, firstOfFile)) {
        if (conflict(earlier, piece)) {
          String clash =
              piece.series().dated()
                  ? "with other values for the same time"
                  : "and neither has dates";
          throw new InputException(
              "%s: channel %s is also in %s, %s. Read them separately."
                  .formatted(piece.file(), piece.channel(), earlier.file(), clash));
        }
      }
    }
  }

  private static boolean conflict(FileSeries first, FileSeries second) {
    boolean copies =
        first.trace().start() == second.trace().start()
            && Arrays.equals(first.trace().samples(), second.trace().samples());
    return first.series().dated() == second.series().dated()
        && coincide(first, second)
        && !(copies && first.series().dated());
  }

  private static String nameOf(FileSeries piece) {
    return piece.file().substring(piece.file().lastIndexOf('/') + 1);
  }
}
