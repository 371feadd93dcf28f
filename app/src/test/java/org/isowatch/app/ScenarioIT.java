package org.isowatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isowatch.app.cli.Run;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Frame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A scenario from the button on a building's page, after an event that the service assessed. */
class ScenarioIT {
  @Test
  void pageScalesTheLastShakingAndTheServiceAgreesWithAssess(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path building = Files.writeString(folder.resolve("clinic.yaml"), Clinic.YAML);
    try (InProcessService service = new InProcessService(folder, building);
        Browser browser = new Browser(folder)) {
      service.start();
      service.send("clinic", Clinic.sway(0.1).frames(Frame.LENGTH).toList());
      String event = service.assessedEvents("clinic").get(0).get("id").asText();
      Path kept = folder.resolve("data/events/clinic/" + event + "/waveforms.mseed");
      await().until(() -> Files.exists(kept));

      browser.driver.get(service.address + "#/building/clinic");
      browser.click(".scenario button");
      browser.see(
          ".scenario", "not a measurement", "The design earthquake", "As monitored", "First limit");

      JsonNode margin =
          service.api.get("buildings/clinic/scenario").at("/forecast/last_shaking/margins/0");
      assertThat(margin.get("factor").asDouble()).isCloseTo(0.2 / 0.1, withinPercentage(5));
      JsonNode model = service.api.get("events/" + event).get("model");
      assertThat(model.get("fixed_base_shear_n").asDouble()).isPositive();
      assertThat(model)
          .isEqualTo(Run.of("assess", "--building", building, kept, "--json").json().get("model"));

      browser.driver.get(service.address + "#/event/" + event);
      browser.see(".model", "not a measurement", "on a fixed base", "reproduced this event well");
      assertThat(browser.takeLog()).isEmpty();
    }
  }
}
