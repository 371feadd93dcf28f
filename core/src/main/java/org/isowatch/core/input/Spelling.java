package org.isowatch.core.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Suggestions for a word that is not among those allowed. */
public final class Spelling {
  private Spelling() {}

  /** A sentence naming the nearest choice, or all of them when none is near. */
  public static String suggest(String word, Collection<String> choices) {
    return choices.stream()
        .min(Comparator.comparingInt(choice -> distance(word, choice)))
        .filter(choice -> distance(word, choice) <= Math.max(1, (word.length() + 1) / 3))
        .map(choice -> "Did you mean '" + choice + "'?")
        .orElse("Use one of: " + String.join(", ", choices) + ".");
  }

  /** Levenshtein distance, ignoring letter case. */
  private static int distance(String first, String second) {
    String from = first.toLowerCase(Locale.ROOT);
    String to = second.toLowerCase(Locale.ROOT);
    int[] previous = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int[] current = new int[to.length() + 1];
      current[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int substitution = previous[j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        current[j] = Math.min(substitution, Math.min(previous[j], current[j - 1]) + 1);
      }
      previous = current;
    }
    return previous[to.length()];
  }
}
