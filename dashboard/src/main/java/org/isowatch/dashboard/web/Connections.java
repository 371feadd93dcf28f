package org.isowatch.dashboard.web;

import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.timeout.IdleStateEvent;
import io.netty.handler.timeout.IdleStateHandler;
import io.netty.util.AttributeKey;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.net.impl.ConnectionBase;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;

/**
 * Bounds what slow clients can hold. Vert.x closes a connection only once its queue has been sent,
 * which for a client that has stopped reading is never, so this class alone reaches for Netty's
 * channel.
 */
final class Connections {
  private static final long NEGLIGIBLE_BYTES = 4 << 20;

  private static final int MOST_FROM_ONE_ADDRESS = 256;
  private static final AttributeKey<AtomicLong> UNSENT = AttributeKey.valueOf("isowatch.unsent");

  private final Predicate<InetAddress> isProxy;
  private final Duration longestStall;
  private final long allowance;
  private final Set<Channel> open = ConcurrentHashMap.newKeySet();
  private final Map<String, Integer> counts = new ConcurrentHashMap<>();

  /** Closes a connection on which no byte moves either way. */
  private static final class StallWatch extends IdleStateHandler {
    StallWatch(Duration longestStall) {
      super(true, 0, 0, longestStall.toMillis() / 2, TimeUnit.MILLISECONDS);
    }

    @Override
    protected void channelIdle(ChannelHandlerContext context, IdleStateEvent event) {
      // The first event comes even while one long answer is still going out.
      if (!event.isFirst()) {
        cut(context.channel());
      }
    }
  }

  /** One connection, for as long as it lasts, also as a WebSocket. */
  record Line(Channel channel) {
    static Line of(HttpConnection connection) {
      return new Line(((ConnectionBase) connection).channel());
    }

    InetAddress peer() {
      return ((InetSocketAddress) channel.remoteAddress()).getAddress();
    }

    /** For a sender of many messages to keep count in, as Vert.x holds them back from Netty. */
    AtomicLong unsent() {
      return channel.attr(UNSENT).get();
    }

    private long bytesBehind() {
      return channel.isActive() ? Math.max(channel.bytesBeforeWritable(), unsent().get()) : 0;
    }

    boolean isBehind() {
      return !channel.isWritable();
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    void whenClosed(Runnable action) {
      channel.closeFuture().addListener(closed -> action.run());
    }

    void cut() {
      Connections.cut(channel);
    }
  }

  /** With the bytes that may wait to be sent to all clients together. */
  Connections(Predicate<InetAddress> isProxy, Duration longestStall, long allowance) {
    this.longestStall = longestStall;
    this.allowance = allowance;
    this.isProxy = isProxy;
  }

  void accept(HttpConnection connection) {
    Line line = Line.of(connection);
    Channel channel = line.channel();
    InetAddress peer = line.peer();
    String subscriber = Addresses.subscriberOf(peer);
    int count = counts.merge(subscriber, 1, Integer::sum);
    channel.attr(UNSENT).set(new AtomicLong());
    open.add(channel);
    channel.pipeline().addFirst(new StallWatch(longestStall));
    line.whenClosed(
        () -> {
          open.remove(channel);
          counts.computeIfPresent(subscriber, (same, left) -> left == 1 ? null : left - 1);
        });
    if (count > MOST_FROM_ONE_ADDRESS && !isProxy.test(peer)) {
      cut(channel);
    }
  }

  /** Cuts off those furthest behind, if together they hold too much memory. */
  void shed() {
    record Behind(Channel channel, long bytes) {}
    List<Behind> leastFirst =
        open.stream()
            .map(channel -> new Behind(channel, new Line(channel).bytesBehind()))
            .sorted(Comparator.comparingLong(Behind::bytes))
            .toList();
    long held = 0;
    for (Behind each : leastFirst) {
      // One download may be larger than the whole allowance.
      boolean alone = held < NEGLIGIBLE_BYTES;
      held += each.bytes;
      if (held > allowance && !alone) {
        cut(each.channel);
      }
    }
  }

  int count() {
    return open.size();
  }

  void cutAll() {
    open.forEach(Connections::cut);
  }

  @SuppressWarnings("FutureReturnValueIgnored")
  private static void cut(Channel channel) {
    ChannelHandlerContext nearestTheSocket = channel.pipeline().firstContext();
    if (nearestTheSocket != null) {
      nearestTheSocket.close();
    }
  }
}
