package org.isowatch.core.duty;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import java.util.Set;
import org.junit.jupiter.api.Test;

class WordingTest {

  @Test
  void everySentenceExistsInBothLanguages() throws IOException {
    assertThat(keysOf("ru")).isNotEmpty().isEqualTo(keysOf("en"));
  }

  private static Set<String> keysOf(String language) throws IOException {
    Properties sentences = new Properties();
    try (InputStream file =
        Wording.class.getResourceAsStream("sentences_" + language + ".properties")) {
      sentences.load(file);
    }
    return sentences.stringPropertyNames();
  }

  @Test
  void lineIsCutBetweenCharacters() {
    assertThat(Wording.oneLine("a\r\n🏥🏥🏥", 4)).isEqualTo("a 🏥…");
  }
}
