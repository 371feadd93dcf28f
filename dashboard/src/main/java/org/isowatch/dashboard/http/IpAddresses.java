package org.isowatch.dashboard.http;

import io.netty.handler.ipfilter.IpFilterRuleType;
import io.netty.handler.ipfilter.IpSubnetFilterRule;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads IP addresses from text, and never asks a name server. */
public final class IpAddresses {
  private static final Pattern WITH_PORT = Pattern.compile("(\\[.*]|[\\d.]+):\\d+");
  private static final Pattern RANGE = Pattern.compile("([^/]+)(?:/(\\d{1,3}))?");
  private static final int IPV6_NETWORK_BYTES = 8;

  private IpAddresses() {}

  /** An address, perhaps in brackets or with a port; empty for a name. */
  public static Optional<InetAddress> parse(String text) {
    Matcher withPort = WITH_PORT.matcher(text);
    String bare = withPort.matches() ? withPort.group(1) : text;
    return bare.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(NetUtil.createInetAddressFromIpAddressString(bare));
  }

  public static boolean isLoopback(String host) {
    return host.equalsIgnoreCase("localhost")
        || parse(host).filter(InetAddress::isLoopbackAddress).isPresent();
  }

  /** One address, or a range as in 10.0.0.0/24. */
  public static Optional<Predicate<InetAddress>> range(String text) {
    Matcher parts = RANGE.matcher(text);
    InetAddress base = parts.matches() ? parse(parts.group(1)).orElse(null) : null;
    if (base == null) {
      return Optional.empty();
    }
    int width = Byte.SIZE * base.getAddress().length;
    int bits = parts.group(2) == null ? width : Integer.parseInt(parts.group(2));
    if (bits < 1 || bits > width) {
      return Optional.empty();
    }
    IpSubnetFilterRule rule = new IpSubnetFilterRule(base, bits, IpFilterRuleType.ACCEPT);
    return Optional.of(address -> rule.matches(new InetSocketAddress(address, 0)));
  }

  /** What limits are counted by. One IPv6 subscriber has a whole /64 to send from. */
  public static String subscriberOf(InetAddress address) {
    byte[] bytes = address.getAddress();
    return HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, IPV6_NETWORK_BYTES));
  }

  public static String format(InetAddress address) {
    return NetUtil.toAddressString(address);
  }
}
