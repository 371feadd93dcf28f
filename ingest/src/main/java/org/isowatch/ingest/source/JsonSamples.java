package org.isowatch.ingest.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.Spelling;
import org.isowatch.core.input.Timestamps;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;

/** The JSON form in which simple sensors send samples: one object, or a list of them. */
final class JsonSamples {
  private static final List<String> KEYS =
      List.of("channel", "start", "rate_hz", "unit", "samples", "simulated");
  private static final int LONGEST_TEXT = 100;
  private static final Pattern HAS_OFFSET = Pattern.compile(".*:.*([Zz]|[-+]\\d\\d(:?\\d\\d)?)");

  /** Strict, as a second object or a second unit that went unread would be a silent loss. */
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  private JsonSamples() {}

  static Recording parse(byte[] message) {
    JsonNode root = tree(message);
    List<JsonNode> objects = root.isArray() ? root.valueStream().toList() : List.of(root);
    if (objects.isEmpty()) {
      throw new InputException("the list is empty");
    }
    List<Trace> traces = objects.stream().map(JsonSamples::trace).toList();
    return new Recording(
        traces, true, objects.stream().anyMatch(object -> object.path("simulated").asBoolean()));
  }

  private static JsonNode tree(byte[] message) {
    try {
      return MAPPER.readTree(new String(message, UTF_8).replaceFirst("^\uFEFF", "").trim());
    } catch (JsonProcessingException broken) {
      throw new InputException("it is neither miniSEED nor valid JSON", broken);
    }
  }

  private static Trace trace(JsonNode object) {
    if (!object.isObject()) {
      throw new InputException(
          "it must be a JSON object with 'channel', 'start', 'rate_hz' and 'samples'");
    }
    for (Map.Entry<String, JsonNode> entry : object.properties()) {
      String key = entry.getKey().substring(0, Math.min(entry.getKey().length(), LONGEST_TEXT));
      if (!KEYS.contains(key)) {
        throw new InputException("unknown key '" + key + "'. " + Spelling.suggest(key, KEYS));
      }
    }
    if (!object.path("rate_hz").isNumber()) {
      throw new InputException("'rate_hz' must be given, as a number");
    }
    return new Trace(
        text(object, "channel"),
        start(object),
        object.get("rate_hz").asDouble(),
        samples(object.path("samples")),
        object.has("unit") ? unit(text(object, "unit")) : null);
  }

  private static String text(JsonNode object, String key) {
    JsonNode value = object.path(key);
    if (!value.isTextual() || value.asText().length() > LONGEST_TEXT) {
      throw new InputException(
          "'" + key + "' must be given, as a text of up to " + LONGEST_TEXT + " characters");
    }
    return value.asText();
  }

  private static long start(JsonNode object) {
    if (object.path("start").isNumber()) {
      return EpochSeconds.toNanos(object.get("start").asDouble());
    }
    String text = text(object, "start");
    Instant time = Timestamps.parse(text, ZoneOffset.UTC).orElse(null);
    if (time == null || !HAS_OFFSET.matcher(text).matches()) {
      throw new InputException("'start' must be epoch seconds, or ISO 8601 with Z or an offset");
    }
    return EpochSeconds.toNanos((double) time.getEpochSecond()) + time.getNano();
  }

  private static double[] samples(JsonNode list) {
    if (!list.isArray() || !list.valueStream().allMatch(JsonNode::isNumber)) {
      throw new InputException("'samples' must be a list of numbers");
    }
    return list.valueStream().mapToDouble(JsonNode::asDouble).toArray();
  }

  private static Unit unit(String symbol) {
    String cause = "'" + symbol + "' is not a unit. For counts, leave 'unit' out";
    return Unit.find(symbol).orElseThrow(() -> new InputException(cause));
  }
}
