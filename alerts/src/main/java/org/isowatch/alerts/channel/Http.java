package org.isowatch.alerts.channel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Optional;

/** Requests with one deadline for the whole exchange. Redirects are not followed. */
final class Http {
  private static final int TOO_MANY_REQUESTS = 429;
  private static final Duration USUAL_PAUSE = Duration.ofSeconds(5);

  static {
    // Java 17 keeps idle connections for 20 minutes. A router forgets them sooner, and an alarm
    // would then wait out its whole deadline on a dead one.
    System.getProperties().putIfAbsent("jdk.httpclient.keepalive.timeout", "30");
  }

  /** Each attempt has a thread already, and handing its steps to others would double its cost. */
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).executor(Runnable::run).build();

  private final Duration timeout;

  /** An answer, with no more than the start of its body. */
  record Answer(int status, Optional<Duration> retryAfter, String body) {

    boolean isSuccess() {
      return status / 100 == 2;
    }

    Undelivered failure(String detail) {
      String reason = ("HTTP " + status + " " + detail).strip();
      if (status == TOO_MANY_REQUESTS) {
        return Undelivered.busy(reason, retryAfter.orElse(USUAL_PAUSE));
      }
      return status / 100 == 5 ? Undelivered.unreachable(reason) : Undelivered.refused(reason);
    }

    void requireSuccess() throws Undelivered {
      if (!isSuccess()) {
        throw failure("");
      }
    }
  }

  Http(Duration timeout) {
    this.timeout = timeout;
  }

  static HttpRequest.Builder posting(URI address, String json) {
    return HttpRequest.newBuilder(address)
        .header("Content-Type", "application/json")
        .POST(HttpRequest.BodyPublishers.ofByteArray(json.getBytes(UTF_8)));
  }

  Answer exchange(HttpRequest.Builder request) throws Undelivered, InterruptedException {
    long deadline = System.nanoTime() + timeout.toNanos();
    try {
      HttpResponse<String> response =
          client.send(
              request.header("User-Agent", "isowatch").timeout(timeout).build(),
              head -> new BoundedBody(deadline - System.nanoTime()));
      return new Answer(
          response.statusCode(),
          response.headers().firstValue("Retry-After").flatMap(Http::pause),
          response.body());
    } catch (IOException failure) {
      throw Undelivered.of(failure);
    }
  }

  /** Seconds or a date (RFC 9110, 10.2.3). */
  private static Optional<Duration> pause(String header) {
    try {
      if (header.matches("\\d{1,9}")) {
        return Optional.of(Duration.ofSeconds(Long.parseLong(header)));
      }
      Instant until = DateTimeFormatter.RFC_1123_DATE_TIME.parse(header, Instant::from);
      return Optional.of(Duration.between(Instant.now(), until));
    } catch (DateTimeException unreadable) {
      return Optional.empty();
    }
  }
}
