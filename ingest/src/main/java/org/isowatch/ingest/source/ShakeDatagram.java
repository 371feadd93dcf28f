package org.isowatch.ingest.source;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.isowatch.core.input.InputException;

/**
 * What a Raspberry Shake sends over UDP: <code>{'ENZ', 1580372810.003, 3579629, ...}</code>, which
 * is the channel, the time of the first sample, and counts.
 *
 * @param start see {@link Nanos}
 */
record ShakeDatagram(String channel, long start, double[] counts) {
  static final int LARGEST = 8192;
  private static final Pattern CHANNEL = Pattern.compile("'[A-Z0-9]{3}'");
  private static final Pattern TIME = Pattern.compile("\\d{1,13}(\\.\\d{1,9})?");
  private static final Pattern COUNT = Pattern.compile("-?\\d{1,10}");

  static ShakeDatagram parse(byte[] bytes) {
    if (bytes.length > LARGEST) {
      throw new InputException("it is longer than the limit of " + LARGEST + " bytes");
    }
    String text = new String(bytes, StandardCharsets.US_ASCII).trim();
    if (!text.startsWith("{") || !text.endsWith("}")) {
      throw new InputException("it is cut short, or is not a Raspberry Shake's");
    }
    String[] fields = text.substring(1, text.length() - 1).split(",", -1);
    if (fields.length < 3) {
      throw new InputException("it holds no samples");
    }
    String channel = field(fields[0], CHANNEL, "its channel is not three letters in quotes");
    double time = Double.parseDouble(field(fields[1], TIME, "its time is not a number"));
    double[] counts = new double[fields.length - 2];
    Arrays.setAll(
        counts,
        index -> Long.parseLong(field(fields[index + 2], COUNT, "a sample is not a whole number")));
    return new ShakeDatagram(channel.substring(1, 4), EpochSeconds.toNanos(time), counts);
  }

  private static String field(String text, Pattern form, String otherwise) {
    String field = text.strip();
    if (!form.matcher(field).matches()) {
      throw new InputException(otherwise);
    }
    return field;
  }
}
