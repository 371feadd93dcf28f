package org.isowatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.isowatch.core.testing.Outside;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/**
 * A headless Chromium, driven as a person would: every step waits for the page to be ready for it.
 */
final class Browser implements AutoCloseable {
  final ChromeDriver driver;
  private final Path downloads;

  Browser(Path downloads) {
    this.downloads = downloads;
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
        "--mute-audio",
        "--window-size=1300,900");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            downloads.toString(),
            "intl.accept_languages",
            "en",
            "credentials_enable_service",
            false));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Outside.program("chromedriver").toFile())
                .build(),
            options);
  }

  private static ConditionFactory patiently() {
    return await()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(100))
        .atMost(Duration.ofSeconds(40))
        .ignoreExceptionsInstanceOf(WebDriverException.class);
  }

  Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /** Goes to one of the pages without a reload. */
  void visit(String page) {
    run("location.hash = arguments[0]", "#/" + page);
  }

  /** Waits until the first element that matches holds all of the texts. */
  void see(String selector, String... texts) {
    patiently()
        .untilAsserted(
            () -> assertThat(textOf(selector)).as(() -> placeOf(selector)).contains(texts));
  }

  private String placeOf(String selector) {
    return selector + " in: " + textOf("body");
  }

  /** Null if nothing matches. */
  String textOf(String selector) {
    return (String)
        run(
            "return document.querySelector(arguments[0])?.textContent.replaceAll('\\u00a0', ' ')",
            selector);
  }

  int count(String selector) {
    return driver.findElements(By.cssSelector(selector)).size();
  }

  void awaitCount(String selector, int count) {
    patiently()
        .untilAsserted(
            () -> assertThat(count(selector)).as(() -> placeOf(selector)).isEqualTo(count));
  }

  void click(String selector) {
    patiently()
        .untilAsserted(
            () -> {
              // Or it may lie under the alarms, which are pinned to the top.
              run(
                  "document.querySelector(arguments[0]).scrollIntoView({block: 'center'})",
                  selector);
              driver.findElement(By.cssSelector(selector)).click();
            });
  }

  void type(String selector, CharSequence... keys) {
    patiently().untilAsserted(() -> driver.findElement(By.cssSelector(selector)).sendKeys(keys));
  }

  /** Sends keys to whatever has the focus. */
  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  boolean isFocused(String selector) {
    return (Boolean) run("return document.activeElement.matches(arguments[0])", selector);
  }

  /** Clicks a link, and waits for the file whose name ends so. */
  byte[] download(String selector, String ending) throws IOException {
    click(selector);
    Optional<Path> file =
        patiently()
            .until(
                () -> {
                  try (Stream<Path> files = Files.list(downloads)) {
                    return files
                        .filter(
                            each -> each.toString().endsWith(ending) && each.toFile().length() > 0)
                        .findFirst();
                  }
                },
                Optional::isPresent);
    return Files.readAllBytes(file.orElseThrow());
  }

  /** The script errors, policy violations and failed requests since the last call. */
  List<String> takeLog() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
