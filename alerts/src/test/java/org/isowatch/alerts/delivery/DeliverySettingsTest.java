package org.isowatch.alerts.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.isowatch.alerts.channel.ChannelKind;
import org.isowatch.core.input.InputException;
import org.isowatch.core.yaml.YamlValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeliverySettingsTest {
  private static final String YAML =
      """
      channels:
        - {name: bot, kind: telegram, api: 'http://127.0.0.1:1', token_env: TOKEN}
        - {name: mail, kind: email, server: 127.0.0.1, from: isowatch@example.org}
        - {name: hook, kind: webhook, url: 'http://127.0.0.1:2', secret_env: SECRET}
        - {name: bms, kind: mqtt, broker: '[::1]:3'}
      recipients:
        - {name: duty, channel: bot, to: 1234, timezone: Asia/Bishkek}
        - {name: chief, channel: mail, to: chief@example.org, escalate_after: 10 min}
        - {name: lifts, channel: bms, to: hall/lifts}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          api: 'http://127.0.0.1:1',|""|2|'api' is missing
          token_env: TOKEN|token: hunter2|2|Use 'token_env' or 'token_file'
          token_env: TOKEN|token_env: hunter2|2|no variable
          token_env: TOKEN|token_file: hunter2|2|cannot read the file
          token_env: TOKEN|token_env: SECRET|2|not a bot's token
          kind: telegram|kind: telegramm|2|telegram
          server: 127.0.0.1|server: 'me:hunter2@127.0.0.1'|3|HOST or HOST:PORT
          server: 127.0.0.1|broker: 127.0.0.1|3|unknown key 'broker'
          http://127.0.0.1:2|http://me:hunter2@127.0.0.1:2|4|no user name
          url: 'http://127.0.0.1:2'|url_env: SECRET|4|https://
          ", secret_env: SECRET"|""|4|'secret_env' or 'secret_file' is missing
          name: bms|name: Hook|5|used twice
          channel: bot|channel: bott|7|bot
          to: 1234|to: somebody|7|a chat's number
          Asia/Bishkek|Bishkek|7|not a time zone
          chief@example.org|'a@example.org, b@example.org'|8|one address
          10 min|10|8|needs the unit
          hall/lifts|'hall/#'|9|topic without
          """)
  void mistakeIsNamedWithItsLineAndShowsNoSecret(
      String right, String wrong, int line, String cause) {
    assertThatThrownBy(() -> DeliveryTestBase.settings(YAML.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("service.yaml:" + line + ": ")
        .hasMessageContaining(cause)
        .hasMessageNotContainingAny("hunter2", DeliveryTestBase.SECRET, DeliveryTestBase.TOKEN);
  }

  @Test
  void exampleInTheManualIsValid() throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("isowatch.root", ".."), "docs", "delivery.md"));
    int start = page.indexOf("```yaml") + "```yaml".length();
    YamlValue section =
        YamlValue.parse("delivery.md", page.substring(start, page.indexOf("```", start)))
            .mapping("public_url", "delivery")
            .get("delivery");
    Map<String, String> environment =
        Map.of(
            "TELEGRAM_TOKEN",
            DeliveryTestBase.TOKEN,
            "MAIL_PASSWORD",
            "x",
            "SMS_SECRET",
            DeliveryTestBase.SECRET,
            "HEARTBEAT_URL",
            "http://127.0.0.1:1");
    assertThat(DeliverySettings.of(section, environment).deliveryChannels())
        .extracting(DeliveryChannel::kind)
        .containsExactly(ChannelKind.values());
  }
}
