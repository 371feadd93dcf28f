package org.isowatch.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.Writer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.isowatch.app.cli.Run;
import org.isowatch.core.access.Account;
import org.isowatch.core.access.Role;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Rig;
import org.isowatch.core.waveform.CsvRecord;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Recording;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.files.DataFolder;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/**
 * The pages in a real Chromium, fed through the real broker. The tests are one night's work, in
 * order: they share a service, a browser and an earthquake.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Order(7)
class BrowserIT {
  private static final String PASSWORD = "long enough to pass";
  private static final String MARKUP = "<img src=x onerror=alert(1)>Annex";
  private static final String CLINIC = ".fleet [data-key=clinic]";
  private static final Recording SWAY = Clinic.sway(0.33);
  private static final List<Frame> FRAMES = SWAY.frames(Frame.LENGTH).toList();

  @TempDir static Path folder;
  private static Path buildings;
  private static Path record;
  private static HttpServer webhook;
  private static ServeProcess serve;
  private static Browser browser;

  /** What a test provokes the browser to log, as a regular expression. Anything else fails it. */
  private String provoked = "(?!)";

  @BeforeAll
  static void start() throws IOException {
    buildings = Files.createDirectory(folder.resolve("buildings"));
    Files.writeString(
        buildings.resolve("clinic.yaml"),
        Clinic.YAML + "timezone: Asia/Bishkek\ncoordinates: {latitude: 42.87, longitude: 74.59}\n");
    Files.writeString(buildings.resolve("annex.yaml"), annex());
    record = folder.resolve("sway.csv");
    try (Writer out = Files.newBufferedWriter(record)) {
      CsvRecord.write(SWAY, out);
    }
    addUsers();
    serve = new ServeProcess(folder, buildings, "--config", settingsWithAWorkingAndADeadChannel());
    serve.start();
    browser = new Browser(Files.createDirectory(folder.resolve("downloads")));
  }

  private static String annex() {
    return Clinic.YAML.replace("id: clinic", "id: annex").replace("Поликлиника", '"' + MARKUP + '"')
        + "coordinates: {latitude: 42.84, longitude: 74.62}\n";
  }

  private static void addUsers() throws IOException {
    try (Catalogue catalogue =
        Catalogue.open(
            DataFolder.privateCatalogueIn(Files.createDirectory(folder.resolve("data"))))) {
      catalogue.users().add(new Account("chief", Role.ADMIN, null), PASSWORD);
      catalogue.users().add(new Account("duty-engineer", Role.OPERATOR, null), PASSWORD);
      catalogue.users().add(new Account("owner", Role.VIEWER, Set.of("annex")), PASSWORD);
    }
  }

  private static Path settingsWithAWorkingAndADeadChannel() throws IOException {
    webhook = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    webhook.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(
              exchange.getRequestURI().getPath().equals("/sms") ? 204 : 500, -1);
          exchange.close();
        });
    webhook.start();
    Path secret = Files.writeString(folder.resolve("secret"), "a secret of a loopback test");
    return Files.writeString(
        folder.resolve("settings.yaml"),
        """
        delivery:
          channels:
            - {name: sms, kind: webhook, url: "http://127.0.0.1:%1$d/sms", secret_file: "%2$s"}
            - {name: pager, kind: webhook, url: "http://127.0.0.1:%1$d/pager", secret_file: "%2$s"}
          recipients:
            - {name: on-call, channel: sms, to: one}
            - {name: reserve, channel: pager, to: other}
        """
            .formatted(webhook.getAddress().getPort(), secret));
  }

  @AfterAll
  static void stop() {
    Optional.ofNullable(browser).ifPresent(Browser::close);
    Optional.ofNullable(serve).ifPresent(ServeProcess::close);
    Optional.ofNullable(webhook).ifPresent(server -> server.stop(0));
  }

  @AfterEach
  void noScriptFailedNoPolicyWasViolatedAndNamesStayedText() {
    assertThat(browser.takeLog())
        .filteredOn(line -> !Pattern.compile(provoked).matcher(line).find())
        .isEmpty();
    assertThat(browser.count("img")).isZero();
  }

  private static void logIn(String name, String password) {
    browser.see(".login", "Log in");
    browser.run("document.querySelector('.login form').reset()");
    browser.type(".login [name=name]", name, Keys.TAB, password, Keys.ENTER);
  }

  private static void changeUser(String name) {
    browser.click("#logout");
    browser.see(".login", "Log in");
    assertThat(browser.textOf("body")).doesNotContain("Поликлиника", "Annex");
    logIn(name, PASSWORD);
    browser.see("#logout", name);
  }

  @Test
  @Order(1)
  void nothingShowsBeforeALogin() {
    provoked = "status of 401";
    browser.driver.get(serve.address.toString());
    browser.run("window.neverReloaded = true");

    logIn("duty-engineer", "not the password");
    browser.see(".login .error", "The name or the password is wrong.");
    assertThat(browser.count("nav, .fleet")).isZero();
    logIn("duty-engineer", PASSWORD);

    browser.see(".fleet li:first-child", "No data", MARKUP);
    browser.see(".map", MARKUP, "42.85° N");
    assertThat(browser.textOf("nav")).doesNotContain("Audit");
  }

  @Test
  @Order(2)
  void alarmAppearsAndSoundsWhileTheKeyboardKeepsItsPlace() throws InterruptedException {
    browser.see("#sound", "Sound is off");
    browser.type("#sound", Keys.ENTER);
    browser.see("#sound", "Sound is on");
    browser.run("document.querySelector(arguments[0]).focus()", CLINIC + " a");

    serve.send("clinic", FRAMES.subList(0, 200));
    browser.see(".fleet li:last-child", "Within limits", "Поликлиника", "Simulated data");
    serve.send("clinic", FRAMES.subList(200, 300));
    browser.see(".fleet li:first-child", "Alarm", "Поликлиника", "of 200 mm");
    browser.see("#alarms", "Alarm", "Поликлиника", "design displacement");
    browser.see("#sound", "Sounding");
    assertThat(browser.driver.getTitle()).startsWith("■ Alarm");
    assertThat(browser.isFocused(CLINIC + " a")).isTrue();

    browser.press(Keys.ENTER);
    browser.see("table.alerts", "Alarm", "design displacement");
    browser.see("table.events", "Alarm");
    browser.see(".spectra", "GX", "Design spectrum");
    assertThat(
            (String) browser.run("return document.querySelector('.orbit .path').getAttribute('d')"))
        .hasSizeGreaterThan(500);
    assertThat(browser.count(".orbit .ring")).isEqualTo(3);
    assertThat(browser.count(".elevation .sensor")).isEqualTo(7);
    serve.send("clinic", FRAMES.subList(300, 600));
    // The record starts at 09:00 UTC, and Bishkek is six hours ahead.
    browser.see(
        ".assessment", "Inspect urgently", "displacement capacity", "2026-03-01 15:00:", "UTC+6");
  }

  @Test
  @Order(3)
  void acknowledgementStopsTheSoundAndLeavesTheStatus() {
    browser.see("#sound", "Sounding");
    browser.type("#alarms [data-key=acknowledge]", Keys.ENTER);
    browser.see("dialog", "Acknowledge: Поликлиника");
    browser.press("<i>On my way</i>", Keys.ENTER);

    browser.see("#sound", "Sound is on");
    browser.awaitCount("#alarms .call, dialog", 0);
    browser.see(".summary", "Inspect urgently");
    browser.click("table.alerts a[href$=bearing-capacity]");
    browser.see(".verdict", "duty-engineer: <i>On my way</i>");
    browser.see(".deliveries", "on-call", "Sent", "reserve");
  }

  @Test
  @Order(4)
  void assessmentZoomsPlaysAndGivesItsReport() throws IOException {
    browser.visit("events");
    browser.click("table.events a[href^='#/event/']");
    browser.see(".verdict", "Inspect urgently", "Call a structural engineer now");
    browser.see(".verdict .assumption", "would be milder", "capacity of 300 mm");
    browser.see("table.checks", "200 mm (designer)", "300 mm (assumed)", "0.25 % (code)");

    // The plan of 24 m by 12 m has a bearing every 6 m, and all moved 330 mm of their 300.
    browser.see(".bearings", "All bearings: 15", "may not match the drawings");
    assertThat(browser.count(".bearing-plan .danger")).isEqualTo(15);
    browser.click(".bearings option[value=least_axial_load_n]");
    browser.awaitCount(".bearing-plan .danger", 0);
    assertThat(browser.textOf(".bearing-plan")).contains("A-1", "C-5");

    browser.type(".histories [data-key=in]", Keys.ENTER);
    assertThat(browser.textOf(".histories .zoom")).contains("From ").doesNotContain("From 0 ");
    browser.type(".histories [data-key=reset]", Keys.ENTER);
    browser.see(".histories .zoom", "From 0 ");
    browser.type(".playback input", Keys.HOME);
    browser.see(".read-out", "0.0 s · 0 mm");
    browser.click(".playback button");
    await().until(() -> !browser.textOf(".read-out").startsWith("0.0 s"));

    assertThat(browser.download(".files a[href*='report.pdf']", "report.pdf"))
        .startsWith("%PDF-".getBytes(UTF_8));
    assertThat(browser.download(".files a[href$='waveforms.csv']", "waveforms.csv"))
        .asString(UTF_8)
        .contains("GX");
    browser.visit("inspection");
    browser.see(".inspection tbody tr", "1", "Inspect urgently", "Поликлиника");
    assertThat(browser.download("a[href*='inspection-list.csv']", "list.csv"))
        .asString(UTF_8)
        .contains("Поликлиника");
  }

  @Test
  @Order(5)
  void uploadIsAssessedApartFromTheBuildingsStatus() {
    browser.visit("events/annex");
    browser.click("[data-key=upload]");
    browser.type("dialog [name=file]", record.toString());
    browser.click("dialog .primary");

    browser.see(".verdict", "Inspect urgently");
    browser.see("main", "sway.csv", "This is not the building’s status");
    browser.see(".present", "No data");
  }

  @Test
  @Order(5)
  void testedAndReplacedBearingsEnterTheHistory() throws IOException {
    browser.visit("history/clinic");
    browser.see(".bearing-lives tbody tr", "330 mm");

    browser.click("[data-key=replace]");
    browser.click("dialog [value='C-5']");
    browser.run("document.querySelector('dialog [name=date]').value = '2026-03-02'");
    browser.click("dialog .primary");
    browser.see(".replacements tbody", "2026-03-02", "C-5", "duty-engineer");
    browser.see(".bearing-lives tbody tr:last-child", "C-5", "2026-03-02", "0.0 m");

    Rig spare = Rig.cycling(Rig.APPENDIX, 100, 0.4, 0.4, 0.4);
    enterTest("2016-05-01", spare);
    browser.see(".bearing-tests tbody", "Spare 1", "Simulated", "400 mm", "709 kN/m", "15.0 %");
    enterTest("2026-02-01", spare.read(x -> x, force -> 1.1 * force));
    browser.see(".bearing-tests tbody tr", "780 kN/m", "Keff +10.0 %", "2016-05-01");
  }

  private static void enterTest(String date, Rig rig) throws IOException {
    Path table = Files.writeString(folder.resolve(date + ".csv"), rig.table());
    browser.click("[data-key=bearing-test]");
    browser.type("dialog [name=file]", table.toString());
    browser.type("dialog [name=bearing]", "Spare 1");
    browser.run("document.querySelector('dialog [name=date]').value = arguments[0]", date);
    browser.click("dialog .primary");
  }

  @Test
  @Order(6)
  void troublesOfTheServiceShowOnEveryPage() throws IOException {
    Files.writeString(buildings.resolve("annex.yaml"), annex().replace("200 mm", "200"));
    browser.visit("delivery");
    browser.see("table.channels", "sms", "Working", "pager", "Not working");
    browser.click(".test .primary");
    browser.see(".test .deliveries", "on-call", "Sent");

    browser.visit("station/annex");
    browser.see(
        "#trouble", "not getting through by pager", "A building file was refused", "annex.yaml");
    browser.click(".maintenance [data-key=add]");
    browser.type("dialog [name=reason]", "New cable", Keys.ENTER);
    browser.see(".maintenance table", MARKUP, "New cable (duty-engineer)");
    browser.click(".maintenance [data-key=end]");
    browser.click("dialog .primary");
    browser.awaitCount(".maintenance table", 0);
  }

  @Test
  @Order(7)
  void drillNeitherSoundsNorPassesForTheRealStatus() throws IOException {
    Path file = Files.writeString(folder.resolve("drilled.yaml"), annex());
    browser.visit("drill/annex");
    browser.see("main", "No drill is running");

    Run replay =
        Run.of(
            "replay",
            "--drill",
            "--building",
            file,
            "--kafka",
            serve.kafka,
            "--speed",
            "max",
            record);

    assertThat(replay.exitCode()).as(replay.err()).isZero();
    browser.see("#trouble .drill", "DRILL at " + MARKUP, "Acknowledge");
    browser.see(".assessment", "DRILL: Inspect urgently");
    browser.see(".present", "No data");
    assertThat(browser.count("#alarms .call, main .badge.danger")).isZero();
    assertThat(browser.textOf("#sound")).contains("Sound is on");
    browser.visit("building/annex");
    browser.see(".summary", "No data");
    assertThat(browser.textOf("main")).doesNotContain("Inspect urgently", "Alarm");
  }

  @Test
  @Order(8)
  void earthquakeRanksItsBuildingsAndItsUrgentEventCannotBeMarkedAway() {
    provoked = "status of 409";
    browser.visit("earthquakes");
    browser.see("table.earthquakes", "Inspect urgently");
    browser.click("table.earthquakes tr:has(.danger) a");
    browser.see("table.earthquake tbody tr", "Inspect urgently", "Поликлиника", "Due");
    browser.click("table.earthquake a[href^='#/event/']");
    browser.click("[data-key=mark]");
    browser.type("dialog [name=reason]", "A lorry", Keys.ENTER);
    browser.see("dialog .error", "only after an inspection");
    browser.click("dialog [data-key=cancel]");
  }

  @Test
  @Order(8)
  void russianSaysAllThatEnglishDoes() {
    Map<?, ?> sentences =
        (Map<?, ?>)
            browser.run(
                """
            const places = (words) => Object.entries(words).map(
                ([key, text]) => `${key} ${(text.match(/\\{\\d\\}/g) ?? []).sort()}`);
            return Promise.all([import('/sentences/en.js'), import('/sentences/ru.js')]).then(
                ([en, ru]) => ({en: places(en.english), ru: places(ru.russian)}));
            """);
    assertThat((List<?>) sentences.get("ru")).isNotEmpty().isEqualTo(sentences.get("en"));

    browser.visit("building/clinic");
    browser.click("#language");
    browser.see(
        ".assessment",
        "Требуется срочный осмотр",
        "от предельного",
        "от 0,50 g",
        "01.03.2026 15:00:");
    browser.see("table.alerts", "Тревога", "от расчётного (200 мм)");
    browser.click("#language");
    browser.see(".assessment", "Inspect urgently");
  }

  @Test
  @Order(9)
  void eachRoleIsOfferedOnlyWhatItMayUse() {
    provoked = "status of 40[14]|Connection lost|The view failed";
    changeUser("owner");
    browser.see("main", "There is no such page");
    browser.visit("");
    browser.see(".fleet", MARKUP);
    assertThat(browser.textOf("body")).doesNotContain("Поликлиника", "Delivery", "Audit");
    for (String page : List.of("Alerts", "Events", "Stations")) {
      browser.visit(page.toLowerCase(Locale.ROOT));
      browser.see("main h1", page);
      assertThat(browser.count("main button, #trouble button")).as(page).isZero();
    }

    changeUser("chief");
    browser.click("nav a[href='#/audit']");
    browser.see("table.audit", "duty-engineer", "Acknowledgement", "Test message", "Refused");
  }

  @Test
  @Order(10)
  void lostServerIsUnmistakableAndThePageRecoversByItself() throws Exception {
    provoked = "Connection lost|The view failed|net::ERR_|WebSocket connection to";
    Files.writeString(buildings.resolve("annex.yaml"), annex());
    browser.visit("");
    serve.send("annex", FRAMES.subList(0, 100));
    browser.see(".fleet [data-key=annex]", "Within limits");

    serve.kill();
    browser.see("#offline:not([hidden])", "No connection");
    browser.see(".fleet [data-key=annex]", "Not known");
    browser.see(CLINIC, "Inspect urgently");
    assertThat(browser.count(".fine")).isZero();

    serve.start();
    browser.see("body:not(.offline) " + CLINIC, "Inspect urgently");
    assertThat(browser.count("#alarms .call")).isZero();
    assertThat(browser.run("return window.neverReloaded")).isEqualTo(true);
  }
}
