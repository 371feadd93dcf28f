package org.isowatch.dashboard.http;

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
public final class Connections {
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
        abort(context.channel());
      }
    }
  }

  /** One connection, for as long as it lasts, also as a WebSocket. */
  public record Connection(Channel channel) {
    public static Connection of(HttpConnection connection) {
      return new Connection(((ConnectionBase) connection).channel());
    }

    InetAddress peer() {
      return ((InetSocketAddress) channel.remoteAddress()).getAddress();
    }

    /** For a sender of many messages to keep count in, as Vert.x holds them back from Netty. */
    public AtomicLong unsent() {
      return channel.attr(UNSENT).get();
    }

    private long bytesBehind() {
      return channel.isActive() ? Math.max(channel.bytesBeforeWritable(), unsent().get()) : 0;
    }

    public boolean isBehind() {
      return !channel.isWritable();
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    public void whenClosed(Runnable action) {
      channel.closeFuture().addListener(closed -> action.run());
    }

    public void abort() {
      Connections.abort(channel);
    }
  }

  /** With the bytes that may wait to be sent to all clients together. */
  public Connections(Predicate<InetAddress> isProxy, Duration longestStall, long allowance) {
    this.longestStall = longestStall;
    this.allowance = allowance;
    this.isProxy = isProxy;
  }

  public void accept(HttpConnection connection) {
    Connection client = Connection.of(connection);
    Channel channel = client.channel();
    InetAddress peer = client.peer();
    String subscriber = IpAddresses.subscriberOf(peer);
    int count = counts.merge(subscriber, 1, Integer::sum);
    channel.attr(UNSENT).set(new AtomicLong());
    open.add(channel);
    channel.pipeline().addFirst(new StallWatch(longestStall));
    client.whenClosed(
        () -> {
          open.remove(channel);
          counts.computeIfPresent(subscriber, (same, left) -> left == 1 ? null : left - 1);
        });
    if (count > MOST_FROM_ONE_ADDRESS && !isProxy.test(peer)) {
      abort(channel);
    }
  }

  /** Cuts off those furthest behind, if together they hold too much memory. */
  public void abortSlowest() {
    record Behind(Channel channel, long bytes) {}
    List<Behind> leastFirst =
        open.stream()
            .map(channel -> new Behind(channel, new Connection(channel).bytesBehind()))
            .sorted(Comparator.comparingLong(Behind::bytes))
            .toList();
    long held = 0;
    for (Behind each : leastFirst) {
      // One download may be larger than the whole allowance.
      boolean alone = held < NEGLIGIBLE_BYTES;
      held += each.bytes;
      if (held > allowance && !alone) {
        abort(each.channel);
      }
    }
  }

  public int count() {
    return open.size();
  }

  public void abortAll() {
    open.forEach(Connections::abort);
  }

  @SuppressWarnings("FutureReturnValueIgnored")
  private static void abort(Channel channel) {
    ChannelHandlerContext nearestTheSocket = channel.pipeline().firstContext();
    if (nearestTheSocket != null) {
      nearestTheSocket.close();
    }
  }
}
