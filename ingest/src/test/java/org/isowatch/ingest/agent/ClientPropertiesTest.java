package org.isowatch.ingest.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.isowatch.core.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClientPropertiesTest {
  @TempDir Path folder;

  @Test
  void readsWhatKafkasOwnToolsWouldAlsoAsWindowsSavesIt() throws IOException {
    Map<String, Object> settings = new HashMap<>(Map.of("client.id", "default"));

    read("\uFEFF# a comment \\\r\nsecurity.protocol = SASL_SSL \r\nsasl.jaas.config=one \\\r\n  two;\r\nclient.id: станция\r\nssl.endpoint.identification.algorithm=\r\n")
        .applyTo(settings);

    assertThat(settings)
        .isEqualTo(
            Map.of(
                "security.protocol",
                "SASL_SSL",
                "sasl.jaas.config",
                "one two;",
                "client.id",
                "станция",
                "ssl.endpoint.identification.algorithm",
                ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "security.protocl=SSL | Did you mean 'security.protocol'?",
        "security.protocol=TLS | Invalid value TLS",
        "request.timeout.ms=soon | Not a number",
        "ssl.truststore.location=C:\\users\\x | write / for it",
        "password=\"hunter2\"; | needs a backslash"
      })
  void mistakeNamesItsLineAndNoSecret(String line, String message) {
    assertThatThrownBy(() -> read("client.id=x\n" + line))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("client.properties:2: ", message)
        .hasMessageNotContaining("hunter2");
  }

  private ClientProperties read(String text) throws IOException {
    return ClientProperties.read(Files.writeString(folder.resolve("client.properties"), text));
  }
}
