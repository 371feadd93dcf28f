package org.isowatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Outside;
import org.isowatch.core.waveform.Frame;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The pages in a real Chromium, fed through the real broker. */
class BrowserIT {
  @TempDir Path folder;
  private ChromeDriver browser;

  @BeforeEach
  void openBrowser() {
    ChromeOptions options =
        new ChromeOptions().setBinary(Outside.program("chromium", "chromium-browser").toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--window-size=1300,900");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Outside.program("chromedriver").toFile())
                .build(),
            options);
  }

  @AfterEach
  void closeBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  @Test
  void alarmAppearsWithoutAReloadAndALostServerIsUnmistakable() throws Exception {
    Path buildings = Files.createDirectory(folder.resolve("buildings"));
    Files.writeString(buildings.resolve("clinic.yaml"), Clinic.YAML);
    Files.writeString(
        buildings.resolve("annex.yaml"),
        Clinic.YAML.replace("id: clinic", "id: annex").replace("Поликлиника", "<b>Annex</b>"));
    List<Frame> frames = Clinic.sway(0.33).frames(Frame.LENGTH).toList();
    try (ServeProcess serve = new ServeProcess(folder, buildings)) {
      serve.start();
      browser.get(serve.address.toString());
      see(".fleet li:first-child", "No data", "<b>Annex</b>");
      browser.executeScript("window.neverReloaded = true");

      serve.send("clinic", frames.subList(0, 200));
      see(".fleet li:last-child", "Within limits", "Поликлиника", "Simulated data");
      serve.send("clinic", frames.subList(200, 300));
      see(".fleet li:first-child", "Alarm", "Поликлиника", "of 200");

      browser.findElement(By.cssSelector(".fleet li:first-child a")).click();
      see(".alerts", "Alarm", "design displacement");
      see(".spectra", "GX", "Design spectrum");
      assertThat(browser.findElement(By.cssSelector(".orbit .path")).getDomAttribute("d"))
          .hasSizeGreaterThan(500);
      assertThat(browser.findElements(By.cssSelector(".orbit .ring"))).hasSize(3);
      serve.send("clinic", frames.subList(300, 600));
      see(".assessment", "Inspect urgently", "of its capacity");
      assertThat(browser.manage().logs().get(LogType.BROWSER).getAll())
          .extracting(LogEntry::getMessage)
          .isEmpty();

      serve.stop();
      see("#offline:not([hidden])", "No connection");
      serve.start();
      see("body:not(.offline) .assessment", "Inspect urgently");
      assertThat(browser.executeScript("return window.neverReloaded")).isEqualTo(true);
    }
  }

  private void see(String selector, String... texts) {
    await()
        .atMost(Duration.ofSeconds(30))
        .untilAsserted(
            () ->
                assertThat(
                        (String)
                            browser.executeScript(
                                "return document.querySelector(arguments[0])?.textContent",
                                selector))
                    .contains(texts));
  }
}
