package org.isowatch.app.station;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.security.auth.callback.Callback;
import javax.security.auth.callback.NameCallback;
import javax.security.auth.login.AppConfigurationEntry;
import org.apache.kafka.common.security.auth.AuthenticateCallbackHandler;
import org.apache.kafka.common.security.scram.ScramCredential;
import org.apache.kafka.common.security.scram.ScramCredentialCallback;
import org.isowatch.core.input.InputException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives Kafka's SCRAM the keys of a station that logs in. Public only for the broker to load. */
public final class KeyLookup implements AuthenticateCallbackHandler {
  private static final Logger LOG = LoggerFactory.getLogger(KeyLookup.class);

  private @Nullable StationKeys keys;

  @Override
  public void configure(
      Map<String, ?> settings, String mechanism, List<AppConfigurationEntry> entries) {
    keys =
        new StationKeys(Path.of(requireNonNull(settings.get(TlsListener.KEYS_SETTING)).toString()));
  }

  @Override
  public void handle(Callback[] callbacks) {
    String user = "";
    for (Callback callback : callbacks) {
      if (callback instanceof NameCallback name) {
        user = name.getDefaultName();
      } else if (callback instanceof ScramCredentialCallback wanted) {
        try {
          requireNonNull(keys)
              .ofUser(user)
              .map(
                  key ->
                      new ScramCredential(
                          key.salt(), key.storedKey(), key.serverKey(), key.iterations()))
              .ifPresent(wanted::scramCredential);
        } catch (InputException unreadable) {
          LOG.error("A station is turned away: {}", unreadable.getMessage());
        }
      }
    }
  }

  @Override
  public void close() {}
}
