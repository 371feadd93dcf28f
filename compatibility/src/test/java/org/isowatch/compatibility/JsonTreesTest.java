package org.isowatch.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTreesTest {
  private static final String RELEASED =
      "{\"start\": 1797000000000000001, \"end\": null, \"peaks\": [0.5, 0.25]}";

  @ParameterizedTest(name = "{0} -> {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "end"  | "until" | .end: was null, is missing
          01,    | 02,     | .start: was 1797000000000000001, is 1797000000000000002
          0.25   | 0.2501  | .peaks[1]: was 0.25, is 0.2501
          , 0.25 | ''      | .peaks: was a list of 2, is a list of 1
          """)
  void findsALoss(String before, String after, String expected) {
    assertThat(lossesIn(RELEASED.replace(before, after))).containsExactly(expected);
  }

  @Test
  void allowsANewKey() {
    assertThat(lossesIn(RELEASED.replace("{", "{\"late\": true, "))).isEmpty();
  }

  private static List<String> lossesIn(String today) {
    return JsonTrees.losses("", JsonTrees.parse(RELEASED), JsonTrees.parse(today));
  }
}
