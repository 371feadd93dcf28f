package org.isowatch.alerts.channel;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.isowatch.core.input.InputException;
import org.isowatch.core.json.Json;
import org.isowatch.core.yaml.YamlMapping;

/**
 * The Bot API's {@code sendMessage} and {@code editMessageText}. No parse mode is set, so all text
 * stays text.
 */
final class Telegram extends BuiltInChannel implements EditableChannel {

  private final URI method;
  private final Secret token;
  private final Http http;

  Telegram(YamlMapping keys, Map<String, String> environment, Duration timeout) {
    super(ChannelKind.TELEGRAM);
    String api = ServerAddresses.web(keys, "api", environment).toString().replaceAll("/+$", "");
    token = Secret.of(keys, "token", environment);
    if (!token.reveal().strip().matches("\\d+:[\\w-]+")) {
      throw token.mistake("is not a bot's token, which is a number, a colon and letters.");
    }
    method = URI.create(api + "/bot" + token.reveal().strip() + "/sendMessage");
    http = new Http(timeout);
  }

  @Override
  public String address(YamlMapping recipient) {
    return addressMatching(
        recipient,
        "-?\\d{1,20}|@\\w{4,32}",
        "a chat's number, or a public channel's \"@name\" in quotes.");
  }

  /** One a second to a person, and 20 a minute to a group or channel. */
  @Override
  public Duration spacing(String address) {
    return Duration.ofSeconds(Character.isDigit(address.charAt(0)) ? 1 : 3);
  }

  @Override
  public void send(List<Message> messages) throws Undelivered, InterruptedException {
    String chat = messages.get(0).address();
    String text = messages.stream().map(Message::text).collect(Collectors.joining("\n\n"));
    call(method, Map.of("chat_id", chat, "text", text));
  }

  @Override
  public Optional<String> sendEditable(Message message) throws Undelivered, InterruptedException {
    JsonNode id =
        call(method, Map.of("chat_id", message.address(), "text", message.text()))
            .path("message_id");
    return id.isIntegralNumber() ? Optional.of(id.asText()) : Optional.empty();
  }

  @Override
  public void edit(String handle, Message message) throws Undelivered, InterruptedException {
    try {
      call(
          method.resolve("editMessageText"),
          Map.of(
              "chat_id",
              message.address(),
              "message_id",
              Long.valueOf(handle),
              "text",
              message.text()));
    } catch (Undelivered failure) {
      // An earlier attempt arrived after all.
      if (!failure.reason().contains("message is not modified")) {
        throw failure;
      }
    }
  }

  /** Returns the answer's result. */
  private JsonNode call(URI address, Map<String, Object> parameters)
      throws Undelivered, InterruptedException {
    Map<String, Object> request = new HashMap<>(parameters);
    request.put("link_preview_options", Map.of("is_disabled", true));
    Http.Answer answer = http.exchange(Http.posting(address, Json.write(request)));
    JsonNode reply = parse(answer.body());
    if (answer.isSuccess() && reply.path("ok").asBoolean()) {
      return reply.path("result");
    }
    String detail = token.hideIn(reply.path("description").asText("without the Bot API's answer"));
    JsonNode pause = reply.path("parameters").path("retry_after");
    throw pause.isNumber()
        ? Undelivered.busy(
            "HTTP " + answer.status() + " " + detail, Duration.ofSeconds(pause.asInt()))
        : answer.failure(detail);
  }

  private static JsonNode parse(String body) {
    try {
      return Json.read(body, JsonNode.class);
    } catch (InputException notJson) {
      return MissingNode.getInstance();
    }
  }
}
