package org.isowatch.core.json;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JsonTest {
  record Sample(double peakValue, double[] series) {}

  @Test
  void unknownIsNullInDocumentsAndNeverComesBackAsZero() {
    String text = Json.write(new Sample(Double.NaN, new double[] {0.5, Double.NaN}));
    assertThat(text).isEqualTo("{\"peak_value\":null,\"series\":[0.5,null]}");
    Sample read = Json.read(text, Sample.class);
    assertThat(read.peakValue()).isNaN();
    assertThat(read.series()[1]).isNaN();
    assertThat(Json.read("{\"later_key\":1}", Sample.class).peakValue()).isNaN();
  }
}
