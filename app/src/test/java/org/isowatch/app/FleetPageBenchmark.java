package org.isowatch.app;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.isowatch.core.testing.Clinic;

/**
 * The processor time that the fleet page's main thread spends on each push of 500 buildings, from a
 * real {@code serve}. Its stations are silent, so for the worst case a script in the page gives
 * every building a new figure, status and place in the list each second; that script's time counts
 * too.
 */
public final class FleetPageBenchmark {
  private static final int BUILDINGS = 500;
  private static final int PUSHES = 20;

  private static final String EARTHQUAKE =
      """
      const parse = JSON.parse;
      window.pushes = 0;
      JSON.parse = (text) => {
        const message = parse(text);
        if (message.type === 'fleet') {
          window.pushes++;
          window.characters = text.length;
          for (const building of window.shaking ? message.fleet : []) {
            const ratio = 1.2 * Math.random();
            const level = ratio > 1 ? 'alarm' : ratio > 0.8 ? 'warning' : 'watch';
            Object.assign(building, {status: level, data_is_fresh: true, worst_check: {
                name: 'isolator-displacement', where: 'base', unit: 'm',
                value: 0.2 * ratio, limit: 0.2, ratio, level}});
          }
          message.fleet.sort((one, other) => other.worst_check?.ratio - one.worst_check?.ratio);
        }
        return message;
      };
      """;

  private FleetPageBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory(Path.of("target"), "fleet");
    Path buildings = Files.createDirectory(folder.resolve("buildings"));
    for (int index = 0; index < BUILDINGS; index++) {
      String place =
          "coordinates: {latitude: 42.%03d, longitude: 74.%03d}\n"
              .formatted(index, index * 37 % 1000);
      Files.writeString(
          buildings.resolve(index + ".yaml"),
          Clinic.YAML.replace("id: clinic", "id: clinic-" + index) + place);
    }
    try (ServeProcess serve = new ServeProcess(folder, buildings, "--components", "dashboard");
        Browser browser = new Browser(folder)) {
      serve.start();
      browser.driver.get(serve.address.toString());
      browser.awaitCount(".fleet li", BUILDINGS);
      browser.driver.executeCdpCommand("Performance.enable", Map.of("timeDomain", "threadTicks"));
      browser.run(EARTHQUAKE);
      measure("Nothing changes", browser);
      browser.run("window.shaking = true");
      measure("Every building changes", browser);
      System.out.println("Characters in a push: " + browser.run("return window.characters"));
    }
  }

  private static void measure(String name, Browser browser) {
    browser.run("window.pushes = 0");
    double before = busySeconds(browser);
    long pushes =
        await()
            .pollInterval(Duration.ofSeconds(2))
            .atMost(Duration.ofMinutes(2))
            .until(() -> (Long) browser.run("return window.pushes"), count -> count >= PUSHES);
    System.out.printf(
        "%s: %.0f ms a push%n", name, 1000 * (busySeconds(browser) - before) / pushes);
  }

  private static double busySeconds(Browser browser) {
    List<?> metrics =
        (List<?>)
            browser.driver.executeCdpCommand("Performance.getMetrics", Map.of()).get("metrics");
    return metrics.stream()
        .map(metric -> (Map<?, ?>) metric)
        .filter(metric -> "TaskDuration".equals(metric.get("name")))
        .mapToDouble(metric -> ((Number) metric.get("value")).doubleValue())
        .sum();
  }
}
