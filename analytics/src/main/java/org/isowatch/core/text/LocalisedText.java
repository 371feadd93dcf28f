package org.isowatch.core.text;

import java.util.List;
import org.jetbrains.annotations.ApiStatus;

/** Something to say, in whichever language is asked for. */
@ApiStatus.Internal
public interface LocalisedText {
  String in(Language language);

  /** A sentence whose parts read the same in every language. */
  static LocalisedText of(String key, String... parts) {
    return language -> language.say(key, parts);
  }

  static List<String> allIn(Language language, List<LocalisedText> sentences) {
    return sentences.stream().map(sentence -> sentence.in(language)).toList();
  }
}
