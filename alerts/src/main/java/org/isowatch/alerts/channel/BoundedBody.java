package org.isowatch.alerts.channel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;

/**
 * The start of an answer's body, which must come in time. Java's own timeout ends at the headers.
 */
final class BoundedBody implements HttpResponse.BodySubscriber<String> {
  private static final int LONGEST = 1 << 16;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final CompletableFuture<String> text;
  private final CompletableFuture<Flow.Subscription> source = new CompletableFuture<>();

  BoundedBody(long nanosLeft) {
    text = new CompletableFuture<String>().orTimeout(nanosLeft, TimeUnit.NANOSECONDS);
  }

  @Override
  public CompletionStage<String> getBody() {
    return text.whenComplete(
        (body, failure) -> {
          if (failure != null && source.isDone()) {
            source.join().cancel();
          }
        });
  }

  @Override
  public void onSubscribe(Flow.Subscription subscription) {
    source.complete(subscription);
    subscription.request(Long.MAX_VALUE);
  }

  @Override
  public void onNext(List<ByteBuffer> parts) {
    for (ByteBuffer part : parts) {
      byte[] kept = new byte[Math.min(part.remaining(), LONGEST - bytes.size())];
      part.get(kept);
      bytes.writeBytes(kept);
    }
  }

  @Override
  public void onError(Throwable failure) {
    text.completeExceptionally(failure);
  }

  @Override
  public void onComplete() {
    text.complete(bytes.toString(UTF_8));
  }
}
