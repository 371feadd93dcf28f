package org.isowatch.dashboard.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.MimeMapping;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Pattern;

/** Serves the web pages and their one library from the class path. */
final class Pages {
  private static final Pattern OWN_FILE =
      Pattern.compile("/([a-z-]+/)?[a-z-]+\\.(html|css|js|svg)");
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
  private static final Map<String, String> FIXED =
      Map.of(
          "/",
          "/web/index.html",
          "/api/v1/openapi.json",
          "/web/openapi.json",
          "/vendor/uplot.js",
          UPLOT + "uPlot.esm.js",
          "/vendor/uplot.css",
          UPLOT + "uPlot.min.css");

  private Pages() {}

  static void serve(RoutingContext request) {
    String path = request.normalizedPath();
    String resource =
        OWN_FILE.matcher(path).matches()
            ? FIXED.getOrDefault(path, "/web" + path)
            : FIXED.get(path);
    try (InputStream in = resource == null ? null : Pages.class.getResourceAsStream(resource)) {
      if (in == null || resource == null) {
        throw Refusal.notFound("page or route", path);
      }
      request
          .response()
          .putHeader("Content-Type", MimeMapping.mimeTypeForFilename(resource) + "; charset=utf-8")
          .putHeader("Cache-Control", "no-cache")
          .putHeader("Content-Security-Policy", "default-src 'self'; frame-ancestors 'none'")
          .end(new String(in.readAllBytes(), UTF_8));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
