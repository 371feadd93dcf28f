package org.isowatch.dashboard.web;

import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.isowatch.core.input.InputException;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;
import org.isowatch.dashboard.access.AccessControl;
import org.isowatch.dashboard.http.IpAddresses;
import org.isowatch.dashboard.http.SecurityFilter;
import org.isowatch.dashboard.http.TlsFiles;
import org.jspecify.annotations.Nullable;

/** Where and how the server listens. */
public final class WebSettings {

  private static final int LONGEST_PATH = 1000;

  private final String host;
  private final int port;
  private final @Nullable URI publicUrl;
  private final @Nullable TlsFiles tls;
  private final List<Predicate<InetAddress>> proxies;
  private final Set<String> names = new HashSet<>();
  private final boolean allowsPlainHttp;

  private WebSettings(String host, int port, @Nullable URI publicUrl, @Nullable YamlValue section) {
    this.host = host;
    this.port = port;
    this.publicUrl = publicUrl;
    Map<String, YamlValue> keys =
        section == null
            ? Map.of()
            : section.mapping("tls", "trusted_proxies", "allow_plain_http", "hosts").values();
    YamlValue files = keys.get("tls");
    this.tls = files == null ? null : tlsFiles(files.mapping("certificate", "key"));
    this.proxies = oneOrMany(keys.get("trusted_proxies")).map(WebSettings::proxy).toList();
    YamlValue plain = keys.get("allow_plain_http");
    this.allowsPlainHttp = plain != null && plain.oneOf(List.of("true", "false")).equals("true");
    oneOrMany(keys.get("hosts")).map(WebSettings::hostName).forEach(names::add);
    names.add(host.toLowerCase(Locale.ROOT));
    if (publicUrl != null && publicUrl.getHost() != null) {
      names.add(publicUrl.getHost().toLowerCase(Locale.ROOT));
    }
  }

  public static WebSettings onLoopback(int port) {
    return read("127.0.0.1", port, /* publicUrl= */ null, /* section= */ null);
  }

  /**
   * With the {@code web} section of the service's file, if it has one.
   *
   * @param port 0 for any
   * @param publicUrl at which users reach the server, if that is not where it listens
   */
  public static WebSettings read(
      String host, int port, @Nullable URI publicUrl, @Nullable YamlValue section) {
    if (!host.equalsIgnoreCase("localhost")
        && (IpAddresses.parse(host).isEmpty() || host.matches("[\\d.]+:\\d+|\\[.*].+"))) {
      throw new InputException(
          "--host '%s' must be an IP address of this machine with no port, or 0.0.0.0 for all of them."
              .formatted(host));
    }
    return new WebSettings(host, port, publicUrl, section);
  }

  private static Stream<YamlValue> oneOrMany(@Nullable YamlValue value) {
    return value != null && value.isList() ? value.list().stream() : Stream.ofNullable(value);
  }

  private static TlsFiles tlsFiles(YamlMapping files) {
    return new TlsFiles(file(files.get("certificate")), file(files.get("key")));
  }

  private static Path file(YamlValue value) {
    // Messages about a file repeat its name, which must then not be the key itself.
    if (value.text().matches("(?s).*(-----BEGIN|\\p{Cntrl}).*")
        || value.text().length() > LONGEST_PATH) {
      throw value.mistake("'" + value.key() + "' must name a PEM file, and not hold its text.");
    }
    return Path.of(value.file()).resolveSibling(value.text());
  }

  private static Predicate<InetAddress> proxy(YamlValue value) {
    String advice = "in 'trusted_proxies' must be an IP address, or a range such as 10.0.0.0/24.";
    return IpAddresses.range(value.text())
        .orElseThrow(() -> value.mistake("'" + value.text() + "' " + advice));
  }

  private static String hostName(YamlValue value) {
    if (!value.text().matches("(?i)[a-z0-9_.-]+|\\[[0-9a-f:]+]")) {
      throw value.mistake(
          "'%s' in 'hosts' must be a name or an address, with no scheme, port or star."
              .formatted(value.text()));
    }
    return value.text().toLowerCase(Locale.ROOT);
  }

  /** Refuses to start a server that would be open, or would take passwords in the clear. */
  void requireSafe(boolean hasUsers) {
    if (!hasUsers && !isLocal()) {
      throw new InputException(
          "with no users the dashboard serves loopback only, not %s. Add one: %s"
              .formatted(
                  IpAddresses.isLoopback(host) ? "a proxy" : host, AccessControl.ADD_A_USER));
    }
    if (!IpAddresses.isLoopback(host) && tls == null && proxies.isEmpty() && !allowsPlainHttp) {
      throw new InputException(
          "plain HTTP on %s would show passwords to the network. Under 'web' in the file of --config, give 'tls' or 'trusted_proxies', or accept that with 'allow_plain_http: true'."
              .formatted(host));
    }
  }

  /** Whether only this machine is meant to reach the server. */
  boolean isLocal() {
    return IpAddresses.isLoopback(host) && proxies.isEmpty();
  }

  boolean isProxy(InetAddress address) {
    return proxies.stream().anyMatch(proxy -> proxy.test(address));
  }

  SecurityFilter securityFilter() {
    return new SecurityFilter(this::isProxy, names, allowsPlainHttp, publicUrl);
  }

  String host() {
    return host;
  }

  int port() {
    return port;
  }

  @Nullable URI publicUrl() {
    return publicUrl;
  }

  @Nullable TlsFiles tls() {
    return tls;
  }
}
