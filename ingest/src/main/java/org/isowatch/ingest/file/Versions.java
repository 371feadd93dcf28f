package org.isowatch.ingest.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isowatch.core.input.InputException;
import org.isowatch.ingest.format.Processing;

/** Agencies publish one motion several times over. This keeps the best acceleration of each. */
final class Versions {
  private Versions() {}

  static List<Piece> choose(List<Piece> pieces, Notes notes) {
    boolean onlyIntegrated = pieces.stream().allMatch(Versions::isIntegrated);
    Map<String, List<Piece>> byChannel = new LinkedHashMap<>();
    for (Piece piece : pieces) {
      if (isIntegrated(piece) && !onlyIntegrated) {
        notes.leftOut(
            "they are velocities or displacements made from accelerations", nameOf(piece));
      } else {
        byChannel.computeIfAbsent(piece.channel(), channel -> new ArrayList<>()).add(piece);
      }
    }
    List<Piece> kept = new ArrayList<>();
    for (List<Piece> channel : byChannel.values()) {
      List<Piece> published = channel.stream().filter(Versions::isPublished).toList();
      List<Piece> best = new ArrayList<>();
      for (Piece piece : channel) {
        if (isPublished(piece) && published.stream().anyMatch(other -> refines(other, piece))) {
          notes.leftOut("a more processed version is there too", nameOf(piece));
        } else {
          best.add(piece);
        }
      }
      requireNoRivals(best);
      kept.addAll(best);
    }
    return kept;
  }

  private static boolean isIntegrated(Piece piece) {
    return piece.series().processing() == Processing.INTEGRATED;
  }

  private static boolean isPublished(Piece piece) {
    return piece.series().processing().compareTo(Processing.CORRECTED) <= 0;
  }

  private static boolean refines(Piece better, Piece piece) {
    return better.series().processing().compareTo(piece.series().processing()) > 0
        && coincide(better, piece);
  }

  private static boolean coincide(Piece first, Piece second) {
    return !first.series().dated()
        || !second.series().dated()
        || (first.trace().start() < second.trace().end()
            && second.trace().start() < first.trace().end());
  }

  /**
   * Pieces of a stream may repeat one another. Whole records of one channel and time may not
   * differ.
   */
  private static void requireNoRivals(List<Piece> channel) {
    List<Piece> whole =
        channel.stream().filter(piece -> isPublished(piece) || !piece.series().dated()).toList();
    // The pieces of one file are neighbours, and a table may have a great many.
    int firstOfFile = 0;
    for (int index = 0; index < whole.size(); index++) {
      Piece piece = whole.get(index);
      if (!piece.file().equals(whole.get(firstOfFile).file())) {
        firstOfFile = index;
      }
      for (Piece earlier : whole.subList(0, firstOfFile)) {
        if (areRivals(earlier, piece)) {
          throw new InputException(
              piece.file()
                  + ": channel "
                  + piece.channel()
                  + " is also in "
                  + earlier.file()
                  + (piece.series().dated()
                      ? ", with other values for the same time"
                      : ", and neither has dates")
                  + ". Read them separately.");
        }
      }
    }
  }

  private static boolean areRivals(Piece first, Piece second) {
    boolean copies =
        first.trace().start() == second.trace().start()
            && Arrays.equals(first.trace().samples(), second.trace().samples());
    return first.series().dated() == second.series().dated()
        && coincide(first, second)
        && !(copies && first.series().dated());
  }

  private static String nameOf(Piece piece) {
    return piece.file().substring(piece.file().lastIndexOf('/') + 1);
  }
}
