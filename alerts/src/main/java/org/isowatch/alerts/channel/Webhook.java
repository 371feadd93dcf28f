package org.isowatch.alerts.channel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.http.HttpRequest;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;

/** Posts JSON, signed as the Standard Webhooks specification lays down. */
final class Webhook extends BuiltInChannel {

  private static final String ALGORITHM = "HmacSHA256";
  private static final String ENCODED = "whsec_";
  private static final int SHORTEST_KEY = 16;

  private final URI url;
  private final SecretKeySpec key;
  private final Http http;

  Webhook(YamlMapping keys, Map<String, String> environment, Duration timeout) {
    super(ChannelKind.WEBHOOK);
    url = ServerAddresses.web(keys, "url", environment);
    key = new SecretKeySpec(keyOf(Secret.of(keys, "secret", environment)), ALGORITHM);
    http = new Http(timeout);
    // Loads the provider now, so that the first alarm does not wait for it.
    sign("");
  }

  private static byte[] keyOf(Secret secret) {
    String text = secret.reveal().strip();
    byte[] key;
    try {
      key =
          text.startsWith(ENCODED)
              ? Base64.getDecoder().decode(text.substring(ENCODED.length()))
              : text.getBytes(UTF_8);
    } catch (IllegalArgumentException malformed) {
      throw secret.mistake("starts with " + ENCODED + " and must go on in Base64.");
    }
    if (key.length < SHORTEST_KEY) {
      throw secret.mistake("is too short. Use at least " + SHORTEST_KEY + " bytes.");
    }
    return key;
  }

  @Override
  public String address(YamlMapping recipient) {
    return recipient.find("to").map(YamlValue::text).orElse("");
  }

  @Override
  public void send(List<Message> messages) throws Undelivered, InterruptedException {
    Message message = messages.get(0);
    String time = Long.toString(Instant.now().getEpochSecond());
    String signature = "v1," + sign(message.id() + "." + time + "." + message.json());
    HttpRequest.Builder request = Http.posting(url, message.json());
    request.header("webhook-id", message.id()).header("webhook-timestamp", time);
    http.exchange(request.header("webhook-signature", signature)).requireSuccess();
  }

  private String sign(String content) {
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(key);
      return Base64.getEncoder().encodeToString(mac.doFinal(content.getBytes(UTF_8)));
    } catch (GeneralSecurityException missing) {
      throw new IllegalStateException("every Java has " + ALGORITHM, missing);
    }
  }
}
