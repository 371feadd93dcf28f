package org.isowatch.dashboard.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.isowatch.core.input.InputException;
import org.isowatch.core.yaml.YamlValue;
import org.isowatch.dashboard.access.AccessControl;
import org.isowatch.dashboard.access.Credentials;
import org.isowatch.dashboard.http.IpAddresses;
import org.isowatch.storage.catalogue.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing here opens a socket. */
class WebSettingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0.0.0.0        | false | allow_plain_http: true               | isowatch user add
      ::             | false | tls: {certificate: c, key: k}        | isowatch user add
      127.0.0.1      | false | trusted_proxies: 127.0.0.1           | isowatch user add
      192.0.2.1      | true  | hosts: [screen]                      | allow_plain_http: true
      0.0.0.0        | true  | allow_plain_http: false              | allow_plain_http: true
      0.0.0.0        | true  | allow_plain_http: yes                | s.yaml:1: 'allow_plain_http' cannot be 'yes'
      0.0.0.0:80     | true  | hosts: []                            | must be an IP address
      screen         | true  | hosts: []                            | must be an IP address
      127.0.0.1      | true  | trusted_proxies: [nginx]             | s.yaml:1: 'nginx'
      127.0.0.1      | true  | trusted_proxies: [0.0.0.0/0]         | s.yaml:1: '0.0.0.0/0'
      127.0.0.1      | true  | trusted_proxies: [10.0.0.0/33]       | s.yaml:1: '10.0.0.0/33'
      127.0.0.1      | true  | hosts: ["*.example.org"]             | no scheme, port or star
      127.0.0.1      | true  | tls: {certificate: c}                | 'key' is missing
      127.0.0.1      | true  | tls: {certificate: c, key: -----BEGIN} | must name a PEM file
      """)
  void unsafeOrMistakenSettingsAreRefused(String host, boolean hasUsers, String web, String cause) {
    assertThatThrownBy(() -> read(host, web).requireSafe(hasUsers))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      localhost | true  | hosts: []
      ::1       | true  | hosts: []
      0.0.0.0   | false | allow_plain_http: true
      0.0.0.0   | false | tls: {certificate: c, key: k}
      0.0.0.0   | false | trusted_proxies: [10.0.0.0/24, "fd00::/8"]
      """)
  void withNoUsersLeftOnlyAServerOnLoopbackIsOpen(
      String host, boolean open, String web, @TempDir Path folder) {
    WebSettings settings = read(host, web);
    settings.requireSafe(true);
    try (Catalogue catalogue = Catalogue.open(folder.resolve("catalogue.sqlite"))) {
      Credentials fromThisMachine =
          new Credentials(/* token= */ null, /* session= */ null, /* local= */ true);
      assertThat(
              new AccessControl(catalogue.users(), settings.isLocal())
                  .identify(fromThisMachine)
                  .isPresent())
          .isEqualTo(open);
    }
  }

  @Test
  void rangeHoldsOnlyItsOwnAddresses() {
    WebSettings settings = read("127.0.0.1", "trusted_proxies: [10.0.0.0/24, 'fd00::/8']");
    assertThat(Stream.of("10.0.0.255", "10.0.1.0", "fd12::1", "fe00::1", "a00::"))
        .filteredOn(text -> settings.isProxy(IpAddresses.parse(text).orElseThrow()))
        .containsExactly("10.0.0.255", "fd12::1");
  }

  private static WebSettings read(String host, String web) {
    return WebSettings.read(host, 0, null, YamlValue.parse("s.yaml", web));
  }
}
