package org.isowatch.ingest.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.Limits;

/**
 * The decoded lines of a file.
 *
 * @param name as messages give it
 * @param stem the file's own name without its extension, which names a channel that has no other
 * @param endsInLineBreak false if the last line may have been cut
 */
public record TextFile(String name, String stem, List<String> lines, boolean endsInLineBreak) {

  /** What a line costs beside its characters, with the row that is made of it, in bytes. */
  private static final long LINE_OVERHEAD = 128;

  /** The comment in which COSMOS and SMC files give station, channel, network and location. */
  private static final Pattern SCNL = Pattern.compile("<SCNL> ?(\\w+)\\.(\\w+)\\.(\\w+)\\.(\\w*)");

  /** Splits text whose lines end in a line feed. */
  public static TextFile of(String name, String stem, String text) {
    long breaks = text.chars().filter(character -> character == '\n').count();
    Limits.requireMemory(name, 3L * text.length() + LINE_OVERHEAD * breaks);
    return new TextFile(name, stem, text.lines().toList(), text.endsWith("\n"));
  }

  public void requireShortLines() {
    for (int index = 0; index < lines.size(); index++) {
      if (lines.get(index).length() > Limits.LINE_CHARACTERS) {
        throw mistake(
            index,
            "the line is longer than the limit of " + Limits.LINE_CHARACTERS + " characters");
      }
    }
  }

  public InputException mistake(int lineIndex, String cause) {
    return InputException.at(name, lineIndex + 1, cause);
  }

  /** A line that the format demands. */
  String line(int index) {
    if (index >= lines.size()) {
      throw cutShort();
    }
    return lines.get(index);
  }

  InputException cutShort() {
    return mistake(
        Math.max(0, lines.size() - 1), "the file ends too early. It may have been cut short.");
  }

  /** The first line from an index on that passes a test; else the number of lines. */
  int indexOf(int from, Predicate<String> test) {
    return IntStream.range(from, lines.size())
        .filter(index -> test.test(lines.get(index)))
        .findFirst()
        .orElse(lines.size());
  }

  int nextFilled(int from) {
    return indexOf(from, line -> !line.isBlank());
  }

  /** The first match in the lines from one index up to another. */
  Optional<Matcher> find(Pattern pattern, int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(index -> pattern.matcher(line(index)))
        .filter(Matcher::find)
        .findFirst();
  }

  /** NET.STA.LOC.CHA, if a line from one index up to another has an SCNL comment. */
  Optional<String> seedName(int from, int to) {
    return find(SCNL, from, to)
        .map(
            codes ->
                String.join(".", codes.group(3), codes.group(1), codes.group(4), codes.group(2)));
  }

  /**
   * The match in a line that the format demands.
   *
   * @param example of such a line, for the message
   */
  Matcher expect(int index, Pattern pattern, String example) {
    return find(pattern, index, index + 1)
        .orElseThrow(() -> mistake(index, "expected a line like '" + example + "'"));
  }
}
