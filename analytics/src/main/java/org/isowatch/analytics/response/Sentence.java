package org.isowatch.analytics.response;

import java.util.List;
import org.isowatch.core.text.Language;

/** Something to say, in whichever language is asked for. */
interface Sentence {
  String in(Language language);

  /** A sentence whose parts read the same in every language. */
  static Sentence of(String key, String... parts) {
    return language -> language.say(key, parts);
  }

  static List<String> allIn(Language language, List<Sentence> sentences) {
    return sentences.stream().map(sentence -> sentence.in(language)).toList();
  }
}
