package org.isowatch.ingest.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.isowatch.core.input.InputException;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.testing.Corruption;
import org.isowatch.ingest.testing.SeedPackets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms of Shake datagrams and MQTT messages. */
class MessageFormsTest {
  private static final String DATAGRAM = "{'ENZ', 1580372810.003, 3579629, -3579630, 0, 17}";
  private static final String JSON =
      "{\"channel\":\"GAUGE\",\"start\":\"2020-01-30T08:26:50.003Z\",\"rate_hz\":50,\"unit\":\"mm\",\"samples\":[1.5,-2e1]}";

  private static Recording json(String text) {
    return MqttSource.decode(text.getBytes(UTF_8)).orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"2020-01-30T08:26:50.003Z\"",
        "\"2020-01-30T14:26:50.003+06:00\"",
        "1580372810.003"
      })
  void startIsIsoWithAnOffsetOrEpochSeconds(String start) {
    assertThat(json(JSON.replace("\"2020-01-30T08:26:50.003Z\"", start)).traces().get(0))
        .usingRecursiveComparison()
        .isEqualTo(
            new Trace(
                "GAUGE", 1_580_372_810_003_000_000L, 50, new double[] {1.5, -20}, Unit.MILLIMETRE));
  }

  @Test
  void jsonCanBeMarkedAsSimulated() {
    assertThat(json(JSON).simulated()).isFalse();
    assertThat(json(JSON.replace("}", ",\"simulated\":true}")).simulated()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        ".003Z                        | .003              | with Z or an offset",
        "\"2020-01-30T08:26:50.003Z\" | 1580372810003     | not in seconds",
        "\"rate_hz\":50,              | ``                | 'rate_hz' must be given",
        ":50,                         | :0,               | a rate of 0.0 Hz",
        "\"unit\"                     | \"units\"         | unknown key 'units'",
        "\"mm\"                       | \"inch\"          | not a unit",
        "1.5                          | null              | list of numbers",
        "1.5                          | 1e999             | not a number",
        "1.5,-2e1                     | ``                | no samples",
        "]}                           | ]}{}              | valid JSON",
        "]}                           | ],\"unit\":\"m\"} | valid JSON"
      })
  void doubtfulJsonIsRefusedWithItsCause(String from, String to, String cause) {
    assertThatThrownBy(() -> json(JSON.replace(from, to)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void limitsAreStated() {
    assertThatThrownBy(() -> json(JSON + " ".repeat(128 << 10))).hasMessageContaining("128 KiB");
    assertThatThrownBy(() -> json("[".repeat(100_000))).isInstanceOf(InputException.class);
    assertThatThrownBy(
            () -> ShakeDatagram.parse(DATAGRAM.replace(", 0", ", 0".repeat(3000)).getBytes(UTF_8)))
        .hasMessageContaining("8192 bytes");
  }

  @Test
  void cutDatagramOrMessageIsNeverRead() {
    for (int length = 0; length < DATAGRAM.length(); length++) {
      byte[] cut = DATAGRAM.substring(0, length).getBytes(UTF_8);
      assertThatThrownBy(() -> ShakeDatagram.parse(cut)).isInstanceOf(InputException.class);
    }
    for (int length = 1; length < JSON.length(); length++) {
      String cut = JSON.substring(0, length);
      assertThatThrownBy(() -> json(cut)).isInstanceOf(InputException.class);
    }
  }

  @Property(seed = "43", tries = 3000)
  void corruptedDatagramGivesWholeCountsOrIsRefused(@ForAll long seed) {
    try {
      ShakeDatagram datagram = ShakeDatagram.parse(Corruption.of(DATAGRAM.getBytes(UTF_8), seed));
      assertThat(DoubleStream.of(datagram.counts()))
          .isNotEmpty()
          .allMatch(count -> count == Math.rint(count));
      assertThat(datagram.start()).isNotNegative();
    } catch (InputException refused) {
      assertThat(refused.getMessage()).isNotBlank();
    }
  }

  @Property(seed = "44", tries = 3000)
  void corruptedJsonGivesDatedTracesOrIsRefused(@ForAll long seed) {
    try {
      MqttSource.decode(Corruption.of(("[" + JSON + "]").getBytes(UTF_8), seed))
          .ifPresent(data -> assertThat(data.start()).isNotNegative());
    } catch (InputException refused) {
      assertThat(refused.getMessage()).isNotBlank();
    }
  }

  @Test
  void longMqttPacketIsCutAndTheNextIsWholeThoughEveryOtherReadTimesOut() throws IOException {
    // MQTT 3.1.1, table 2.4: 0x80 0x80 0x80 0x01 is 2,097,152, and 0x84 0x80 0x0C is 196,612.
    byte[] next = {0x30, 3, 0, 1, 'a'};
    byte[] sent =
        SeedPackets.join(new byte[] {0x30, -128, -128, -128, 1}, new byte[2_097_152], next);
    InputStream stalling =
        new FilterInputStream(new ByteArrayInputStream(sent)) {
          private int calls;

          @Override
          public int read() throws IOException {
            stall();
            return super.read();
          }

          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            stall();
            return super.read(buffer, offset, length);
          }

          private void stall() throws SocketTimeoutException {
            if (calls++ % 2 == 0) {
              throw new SocketTimeoutException();
            }
          }
        };
    ByteArrayOutputStream passed = new ByteArrayOutputStream();
    InputStream capped = new CappedMqttStream(stalling);
    boolean ended = false;
    while (!ended) {
      try {
        capped.transferTo(passed);
        ended = true;
      } catch (SocketTimeoutException again) {
        // The client library tries again.
      }
    }
    assertThat(passed.toByteArray())
        .isEqualTo(
            SeedPackets.join(new byte[] {0x30, (byte) 0x84, -128, 0x0C}, new byte[196_612], next));
  }
}
