package org.isowatch.alerts.channel;

import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import org.isowatch.core.duty.Wording;
import org.jspecify.annotations.Nullable;

/** A failed attempt. The text holds no secret, and no cause is attached, as one might. */
public final class Undelivered extends Exception {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST = 200;

  private final boolean refused;
  private final @Nullable Duration retryAfter;

  private Undelivered(String reason, boolean refused, @Nullable Duration retryAfter) {
    super(
        Wording.oneLine(reason, LONGEST),
        /* cause= */ null,
        /* enableSuppression= */ false,
        /* writableStackTrace= */ false);
    this.refused = refused;
    this.retryAfter = retryAfter;
  }

  /** The other side is down, or broken. */
  public static Undelivered unreachable(String reason) {
    return new Undelivered(reason, /* refused= */ false, null);
  }

  static Undelivered refused(String reason) {
    return new Undelivered(reason, /* refused= */ true, null);
  }

  static Undelivered busy(String reason, Duration retryAfter) {
    return new Undelivered(reason, false, retryAfter);
  }

  /** Words a failure of the network by its kind alone, as its own text may quote an address. */
  static Undelivered of(Throwable failure) {
    String reason = "the connection failed";
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnknownHostException || cause instanceof UnresolvedAddressException) {
        return unreachable("the host's name is not known");
      } else if (cause instanceof SSLException) {
        return unreachable("TLS failed: check the port, and that the certificate is trusted");
      } else if (cause instanceof TimeoutException
          || cause instanceof SocketTimeoutException
          || cause instanceof HttpTimeoutException) {
        return unreachable("no answer in time");
      } else if (cause instanceof ConnectException) {
        reason = "cannot connect";
      }
    }
    return unreachable(reason);
  }

  /** True if the other side works, and will not have this message. */
  public boolean wasRefused() {
    return refused;
  }

  /** How long the other side asked to be left alone. */
  public Optional<Duration> retryAfter() {
    return Optional.ofNullable(retryAfter);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
