package org.isowatch.app.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.isowatch.app.station.TlsListener;
import org.isowatch.core.yaml.YamlValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrokerSettingsTest {
  @TempDir Path folder;

  @Test
  void withoutRemoteStationsEveryListenerIsOnLoopback() {
    assertThat(BrokerSettings.of(folder, 0).properties().getProperty("listeners").split(",", -1))
        .hasSize(2)
        .allMatch(listener -> listener.contains("://127.0.0.1:"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{address: example.org, tls: false} | unknown key 'tls'",
        "{listen: 127.0.0.1} | 'address' is missing",
        "{address: 0.0.0.0} | Where to bind is 'listen'",
        "{address: 'PLAINTEXT://example.org:9094'} | must be HOST or HOST:PORT"
      })
  void theDoorCannotBeAskedToDoWithoutTlsOrAnAddress(String section, String message) {
    assertThatThrownBy(() -> TlsListener.read(YamlValue.parse("service.yaml", section)))
        .hasMessageContainingAll("service.yaml:1", message);
  }
}
