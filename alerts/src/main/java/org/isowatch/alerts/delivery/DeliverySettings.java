package org.isowatch.alerts.delivery;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isowatch.alerts.channel.ChannelKind;
import org.isowatch.alerts.channel.Watchdog;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.text.Language;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;
import org.jspecify.annotations.Nullable;

/** The {@code delivery} section of the configuration. */
public final class DeliverySettings {
  private static final List<String> CHANNEL_KEYS =
      List.of("name", "kind", "merge", "per_minute", "timeout");
  private static final Duration USUAL_TIMEOUT = Duration.ofSeconds(10);
  private static final Duration USUAL_MERGE = Duration.ofMinutes(1);

  /** Telegram takes about 30 messages a second from a bot. */
  private static final Duration TELEGRAM_SPACING = Duration.ofMillis(34);

  private final Map<String, DeliveryChannel> deliveryChannels = new LinkedHashMap<>();
  private final Map<String, Recipient> recipients = new LinkedHashMap<>();
  private @Nullable Watchdog watchdog;
  private Duration heartbeatInterval = Duration.ofMinutes(1);

  private DeliverySettings() {}

  /** Checks the section and reads its secrets. */
  public static DeliverySettings of(YamlValue section, Map<String, String> environment) {
    YamlMapping keys = section.mapping("channels", "recipients", "heartbeat");
    DeliverySettings settings = new DeliverySettings();
    if (keys.has("channels") || keys.has("recipients") || !keys.has("heartbeat")) {
      SettingValues.nonEmptyList(keys.get("channels"))
          .forEach(entry -> settings.addDeliveryChannel(entry, environment));
      SettingValues.nonEmptyList(keys.get("recipients")).forEach(settings::addRecipient);
    }
    if (keys.has("heartbeat")) {
      YamlMapping heartbeat = keys.get("heartbeat").mapping("url", "url_env", "url_file", "every");
      settings.watchdog = new Watchdog(heartbeat, environment);
      settings.heartbeatInterval =
          SettingValues.duration(heartbeat, "every", 1).orElse(settings.heartbeatInterval);
    }
    return settings;
  }

  private void addDeliveryChannel(YamlValue entry, Map<String, String> environment) {
    ChannelKind kind =
        entry.mapping(keysOf(ChannelKind.values())).get("kind").choice(ChannelKind.values());
    YamlMapping keys = entry.mapping(keysOf(kind));
    String name = SettingValues.newName(keys.get("name"), deliveryChannels.keySet());
    Duration timeout = SettingValues.duration(keys, "timeout", 1).orElse(USUAL_TIMEOUT);
    Duration merge =
        SettingValues.duration(keys, "merge", 0)
            .orElse(kind == ChannelKind.MQTT ? Duration.ZERO : USUAL_MERGE);
    Duration spacing =
        keys.find("per_minute")
            .map(value -> Duration.ofMillis(Math.round(60_000 / value.number(1, 60_000))))
            .orElse(kind == ChannelKind.TELEGRAM ? TELEGRAM_SPACING : Duration.ZERO);
    deliveryChannels.put(
        name,
        new DeliveryChannel(name, kind, kind.open(keys, environment, timeout), merge, spacing));
  }

  private static String[] keysOf(ChannelKind... kinds) {
    return Stream.concat(
            CHANNEL_KEYS.stream(), Stream.of(kinds).flatMap(kind -> kind.keys().stream()))
        .distinct()
        .toArray(String[]::new);
  }

  private void addRecipient(YamlValue entry) {
    YamlMapping keys =
        entry.mapping(
            "name",
            "channel",
            "to",
            "language",
            "timezone",
            "buildings",
            "kinds",
            "level",
            "exercises",
            "late",
            "digest",
            "escalate_after",
            "repeat_every");
    String name = SettingValues.newName(keys.get("name"), recipients.keySet());
    String channelName = keys.get("channel").oneOf(List.copyOf(deliveryChannels.keySet()));
    DeliveryChannel deliveryChannel = requireNonNull(deliveryChannels.get(channelName));
    boolean machinery = deliveryChannel.kind().drivesMachinery();
    Severity[] levels = {Severity.WATCH, Severity.WARNING, Severity.ALARM};
    Severity level = keys.find("level").map(value -> value.choice(levels)).orElse(Severity.WATCH);
    boolean structuralOnly = machinery || level == Severity.ALARM;
    recipients.put(
        name,
        new Recipient(
            name,
            deliveryChannel,
            deliveryChannel.sender().address(keys),
            keys.find("language")
                .map(value -> Language.of(value.oneOf(List.of("en", "ru"))))
                .orElse(Language.ENGLISH),
            keys.find("timezone").map(SettingValues::zone).orElse(null),
            keys.find("buildings").map(list -> setOf(list, YamlValue::text)).orElse(Set.of()),
            keys.find("kinds")
                .map(list -> setOf(list, value -> value.choice(Alert.Kind.values())))
                .orElse(
                    structuralOnly ? Set.of(Alert.Kind.STRUCTURAL) : Set.of(Alert.Kind.values())),
            level,
            keys.find("exercises").map(SettingValues::flag).orElse(!machinery),
            keys.find("late").map(SettingValues::flag).orElse(!machinery),
            SettingValues.duration(keys, "escalate_after", 1).orElse(null),
            SettingValues.duration(keys, "repeat_every", 60).orElse(null),
            takesDigest(keys, machinery)));
  }

  private static boolean takesDigest(YamlMapping keys, boolean machinery) {
    if (!keys.find("digest").map(SettingValues::flag).orElse(false)) {
      return false;
    }
    if (machinery) {
      throw keys.get("digest").mistake("machinery acts on each alert, and takes no 'digest'.");
    }
    keys.refuse("beside 'digest', which is sent at once", "escalate_after");
    if (keys.has("kinds")
        && !setOf(keys.get("kinds"), value -> value.choice(Alert.Kind.values()))
            .contains(Alert.Kind.STRUCTURAL)) {
      throw keys.get("digest")
          .mistake("a 'digest' sums up structural alerts. Add them to 'kinds'.");
    }
    return true;
  }

  private static <T> Set<T> setOf(YamlValue list, Function<YamlValue, T> reader) {
    return SettingValues.nonEmptyList(list).stream()
        .map(reader)
        .collect(Collectors.toUnmodifiableSet());
  }

  List<DeliveryChannel> deliveryChannels() {
    return List.copyOf(deliveryChannels.values());
  }

  List<Recipient> recipients() {
    return List.copyOf(recipients.values());
  }

  Optional<Watchdog> watchdog() {
    return Optional.ofNullable(watchdog);
  }

  Duration heartbeatInterval() {
    return heartbeatInterval;
  }
}
