package org.isowatch.ingest.file;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.InputFiles;
import org.isowatch.core.input.Limits;
import org.isowatch.core.waveform.MiniSeed3;
import org.isowatch.core.waveform.Recording;
import org.isowatch.ingest.archive.Member;
import org.isowatch.ingest.format.AgencyFormat;
import org.isowatch.ingest.format.Processing;
import org.isowatch.ingest.format.Sac;
import org.isowatch.ingest.format.Series;
import org.isowatch.ingest.format.TextFile;
import org.isowatch.ingest.miniseed.MiniSeed;
import org.jspecify.annotations.Nullable;

/**
 * What one file holds.
 *
 * @param series empty if it holds spectra, logs or something else than a record
 * @param failure why it cannot be read, if it is a table with a mistake
 */
record FileContents(List<Series> series, boolean simulated, @Nullable InputException failure) {
  private static final FileContents NOTHING = of(List.of());

  /** Lines that hold numbers or times and at most a few words. */
  private static final Pattern ROW = Pattern.compile("[\\h\",;|]*+[-+−]?[.,]?\\d");

  /**
   * Recognises the format by content. A damaged record is an error, and a file of another kind is
   * not.
   */
  static FileContents read(Member file, ReadOptions options, Consumer<String> notes) {
    byte[] bytes = file.bytes();
    if (bytes.length == 0 && file.namedByUser()) {
      throw new InputException(file.name() + ": the file is empty");
    }
    // A text can start as miniSEED 2 does, with six digits and a letter.
    if (MiniSeed3.recognises(bytes) || (MiniSeed.recognises(bytes) && !InputFiles.isText(bytes))) {
      return MiniSeed.read(file.name(), bytes).map(FileContents::of).orElse(NOTHING);
    }
    if (Sac.recognises(bytes)) {
      return of(Sac.read(file.name(), file.stem(), bytes, notes));
    }
    if (!file.namedByUser() && !InputFiles.isText(bytes)) {
      return NOTHING;
    }
    TextFile head =
        anyCodePage(file, Arrays.copyOf(bytes, Math.min(bytes.length, AgencyFormat.HEAD)));
    Optional<AgencyFormat> format = AgencyFormat.of(head);
    if (format.isPresent()) {
      return of(format.get().read(anyCodePage(file, bytes), notes));
    }
    if (!file.namedByUser() && isDocument(head)) {
      return NOTHING;
    }
    try {
      TextFile text = TextFile.of(file.name(), file.stem(), InputFiles.decode(file.name(), bytes));
      text.requireShortLines();
      return of(TextTable.read(text, options));
    } catch (InputException mistake) {
      return file.namedByUser() || endsInRows(bytes)
          ? new FileContents(List.of(), false, mistake)
          : NOTHING;
    }
  }

  private static TextFile anyCodePage(Member file, byte[] bytes) {
    String text = InputFiles.decodeAnyCodePage(file.name(), bytes);
    return TextFile.of(file.name(), file.stem(), text.replace('\u00A0', ' '));
  }

  /** XML, HTML, JSON, PDF or PostScript. */
  private static boolean isDocument(TextFile head) {
    String first = String.join("\n", head.lines()).stripLeading();
    return Stream.of("<", "{", "%PDF", "%!").anyMatch(first::startsWith);
  }

  /** Tells a malformed table from prose: most of its last lines start with a number. */
  private static boolean endsInRows(byte[] bytes) {
    int end = bytes.length;
    while (end > 0 && bytes[end - 1] == 0) {
      end--; // What a power cut leaves.
    }
    int start = Math.max(0, end - 2 * Limits.LINE_CHARACTERS);
    String tail =
        new String(bytes, start, end - start, StandardCharsets.ISO_8859_1).replace("\0", "");
    List<String> lines = tail.lines().filter(line -> !line.isBlank()).toList();
    long rows = lines.stream().filter(line -> ROW.matcher(line).lookingAt()).count();
    return rows > 0 && 2 * rows >= lines.size();
  }

  private static FileContents of(List<Series> series) {
    return new FileContents(series, false, null);
  }

  private static FileContents of(Recording recording) {
    List<Series> series =
        recording.traces().stream()
            .map(trace -> new Series(trace, recording.dated(), Processing.UNSTATED, null))
            .toList();
    return new FileContents(series, recording.simulated(), null);
  }
}
