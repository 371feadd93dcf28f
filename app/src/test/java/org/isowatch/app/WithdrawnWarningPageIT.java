package org.isowatch.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import org.isowatch.core.building.Severity;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The live peaks of a building's page, drawn in a browser from a given reading. */
class WithdrawnWarningPageIT {
  private static final String DRAW =
      """
      const [withdrawn, wanted] = arguments;
      return Promise.all([import('/widgets/peaks.js'), import('/language.js')]).then(([{ peaks }, words]) => {
        if (words.language() !== wanted) words.switchLanguage();
        const reading = { event: { start: '2026-03-01T09:00:00Z' }, checks: [], withdrawn: JSON.parse(withdrawn) };
        document.body.replaceChildren(peaks({ limits: [], timezone: 'UTC' }, reading, null));
      });
      """;

  @Test
  void withdrawnWarningIsToldInBothLanguages(@TempDir Path downloads) throws IOException {
    String withdrawn =
        Json.write(
            List.of(
                new Check(
                    CheckKind.ISOLATOR_DISPLACEMENT,
                    "ground–base",
                    0.3,
                    0.2,
                    Severity.ALARM,
                    false)));
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", WithdrawnWarningPageIT::serveScript);
    server.start();
    try (Browser browser = new Browser(downloads)) {
      browser.driver.get("http://127.0.0.1:" + server.getAddress().getPort() + "/dom.js");

      browser.run(DRAW, withdrawn, "en");
      browser.see(".withdrawn", "taken back", "300 mm, 150 % of 200 mm (ground–base)");
      browser.run(DRAW, withdrawn, "ru");
      browser.see(".withdrawn", "предупреждения сняты", "300 мм, 150 % от 200 мм");
      browser.run(DRAW, "[]", "en");
      assertThat(browser.count(".withdrawn")).isZero();
    } finally {
      server.stop(0);
    }
  }

  private static void serveScript(HttpExchange exchange) throws IOException {
    try (exchange;
        InputStream script =
            Browser.class.getResourceAsStream("/web" + exchange.getRequestURI().getPath())) {
      if (script == null) {
        exchange.sendResponseHeaders(404, -1);
        return;
      }
      exchange.getResponseHeaders().add("Content-Type", "text/javascript; charset=utf-8");
      exchange.sendResponseHeaders(200, 0);
      script.transferTo(exchange.getResponseBody());
    }
  }
}
