package org.isowatch.dashboard.http;

import io.vertx.core.http.MimeMapping;
import io.vertx.ext.web.RoutingContext;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.isowatch.core.text.Resources;

/** Serves the web pages and their one library from the class path. */
public final class StaticFiles {
  private static final Pattern OWN_FILE =
      Pattern.compile("/([a-z-]+/)?[a-z-]+\\.(html|css|js|svg)");
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
  private static final Map<String, String> FIXED =
      Map.of(
          "/",
          "/web/index.html",
          "/vendor/uplot.js",
          UPLOT + "uPlot.esm.js",
          "/vendor/uplot.css",
          UPLOT + "uPlot.min.css");

  private StaticFiles() {}

  public static void serve(RoutingContext request) {
    String path = request.normalizedPath();
    String resource =
        OWN_FILE.matcher(path).matches()
            ? FIXED.getOrDefault(path, "/web" + path)
            : FIXED.get(path);
    String content =
        Optional.ofNullable(resource)
            .flatMap(name -> Resources.text(StaticFiles.class, name))
            .orElseThrow(() -> HttpError.notFound("page or route", path));
    request
        .response()
        .putHeader("Content-Type", MimeMapping.mimeTypeForFilename(resource) + "; charset=utf-8")
        .putHeader("Cache-Control", "no-cache")
        .putHeader(SecurityFilter.POLICY, SecurityFilter.POLICY_OF_PAGES)
        .end(content);
  }
}
