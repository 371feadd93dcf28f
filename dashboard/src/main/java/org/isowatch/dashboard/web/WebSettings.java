package org.isowatch.dashboard.web;

import java.net.URI;
import org.isowatch.core.yaml.YamlValue;
import org.jspecify.annotations.Nullable;

/**
 * Where and how the server listens.
 *
 * @param port 0 for any
 * @param publicUrl at which users reach it, if that is not where it listens
 */
public record WebSettings(String host, int port, @Nullable URI publicUrl) {
  public static WebSettings onLoopback(int port) {
    return new WebSettings("127.0.0.1", port, null);
  }

  /** With the {@code web} section of the service's file, if it has one. */
  @SuppressWarnings("unused")
  public static WebSettings read(
      String host, int port, @Nullable URI publicUrl, @Nullable YamlValue section) {
    return new WebSettings(host, port, publicUrl);
  }
}
