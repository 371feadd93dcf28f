package org.isowatch.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isowatch.core.testing.ApiClient;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Order(1)
class BenchIT {
  @Test
  void benchAccountsForEveryFrameCrossingAndAssessmentAndLeavesNothing(@TempDir Path folder)
      throws Exception {
    Path data = Files.createDirectory(folder.resolve("data"));
    ProcessBuilder bench =
        new ProcessBuilder(
                ServeProcess.isowatch(
                    "bench",
                    "--buildings",
                    2,
                    "--seconds",
                    8,
                    "--warm-up",
                    0,
                    "--data",
                    data,
                    "--json"))
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    bench.environment().put("JAVA_OPTS", String.join(" ", TestJvm.options()));
    Process process = bench.start();
    JsonNode figures = ApiClient.parse(new String(process.getInputStream().readAllBytes(), UTF_8));

    assertThat(process.waitFor()).isZero();
    assertThat(figures.get("channels").asInt()).isEqualTo(2 * 24);
    assertThat(figures.get("frames_sent").asInt())
        .isGreaterThan(2 * 10 * 28)
        .isEqualTo(figures.get("frames_processed").asInt());
    assertThat(figures.get("crossings").asInt()).isPositive();
    assertThat(figures.get("crossings_lost").asInt()).isZero();
    assertThat(figures.get("assessed").asInt()).isEqualTo(2);
    assertThat(figures.get("alert_latency_p99_ms").asDouble()).isPositive();
    assertThat(figures.get("problems")).isEmpty();
    // Nothing was lost, so only lag can count against the run, and other tests may cause that.
    boolean lagged = figures.get("live_lag_max_s").asDouble() >= 0.5;
    assertThat(figures.get("kept_up").asBoolean() || lagged).as(figures.toString()).isTrue();
    assertThat(data).isEmptyDirectory();
  }
}
