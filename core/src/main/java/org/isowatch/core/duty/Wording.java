package org.isowatch.core.duty;

import java.util.Optional;
import java.util.regex.Pattern;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.text.Language;
import org.isowatch.core.text.Phrasebook;

/** The sentences in which alerts are told, the same by every channel. */
public final class Wording {
  private static final Wording ENGLISH = new Wording(Language.ENGLISH);
  private static final Wording RUSSIAN = new Wording(Language.RUSSIAN);

  /** Controls, line breaks, marks that reorder text, and what XML cannot hold. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile(
          "[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}\\x{FFFE}\\x{FFFF}]+");

  private final Language language;
  private final Phrasebook sentences;

  private Wording(Language language) {
    this.language = language;
    this.sentences = Phrasebook.beside(Wording.class, language.code());
  }

  public static Wording in(Language language) {
    return language == Language.RUSSIAN ? RUSSIAN : ENGLISH;
  }

  /** Text that cannot start a new line or header, cut to so many characters. */
  public static String oneLine(String text, int longest) {
    String line = UNPRINTABLE.matcher(text).replaceAll(" ").strip();
    return line.codePointCount(0, line.length()) <= longest
        ? line
        : line.substring(0, line.offsetByCodePoints(0, longest - 1)) + "…";
  }

  public String say(String key, String... parts) {
    return sentences.say(key, parts);
  }

  /** The mark with which every message about an exercise starts; empty for a real alert. */
  public Optional<String> exerciseMark(Alert alert) {
    String kind = alert.drill() ? "drill" : alert.replay() ? "replay" : "simulated";
    return alert.isExercise() ? Optional.of(say("mark." + kind)) : Optional.empty();
  }

  /**
   * The level in a word, or that a sensor fault is over.
   *
   * @param news false if the reader already knows of this level
   */
  public String label(Alert alert, boolean news) {
    if (alert.kind() == Alert.Kind.AGEING) {
      return say(alert.isOpen() ? "label.ageing" : "label.resolved");
    }
    if (alert.kind() == Alert.Kind.SENSOR) {
      return say(alert.isOpen() ? "label.fault" : "label.resolved");
    }
    String level = say("label." + alert.level());
    if (news) {
      return level;
    }
    return isVerdict(alert) ? say("label.changed") : say("label.update", level);
  }

  /** What happened, and how close to which limit. */
  public String finding(Alert alert) {
    String message = alert.messageIn(language);
    return alert.kind() == Alert.Kind.STRUCTURAL || alert.isOpen()
        ? message
        : say("resolved", message);
  }

  /** What to do. */
  public String advice(Alert alert, boolean news) {
    if (alert.kind() == Alert.Kind.AGEING) {
      return say(alert.isOpen() ? "advice.ageing" : "advice.resolved");
    }
    if (alert.kind() == Alert.Kind.SENSOR) {
      return say(alert.isOpen() ? "advice.fault" : "advice.resolved");
    }
    if (alert.isOpen()) {
      return say("advice.shaking." + alert.level());
    }
    // A verdict's alert keeps its highest level, even when the verdict has since been eased.
    boolean mayBeEased = isVerdict(alert) && (!news || alert.level() == Severity.WATCH);
    return say(mayBeEased ? "advice.revised" : "advice.after." + alert.level());
  }

  private static boolean isVerdict(Alert alert) {
    return alert.peak() == null;
  }
}
