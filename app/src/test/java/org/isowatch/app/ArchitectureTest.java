package org.isowatch.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("/testing/"))
          .importPackages("org.isowatch");

  private static final Path ROOT = Path.of(System.getProperty("isowatch.root"));

  private static final String[] NUMERICAL = {
    "org.isowatch.core..",
    "org.isowatch.analytics..",
    "org.isowatch.ingest.simulate..",
    "org.isowatch.alerts.rules.."
  };

  @Test
  void modulesUseOnlyWhatTheyMay() {
    var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String module : modules()) {
      layers = layers.layer(module).definedBy("org.isowatch." + module + "..");
    }
    for (String module : List.of("ingest", "analytics", "alerts", "storage")) {
      layers = layers.whereLayer(module).mayOnlyAccessLayers("core");
    }
    layers
        .whereLayer("core")
        .mayNotAccessAnyLayer()
        .whereLayer("dashboard")
        .mayOnlyAccessLayers("core", "storage")
        .check(MAIN);
  }

  @Test
  void numericalCodeKnowsNoKafkaVertxOrSql() {
    noClasses()
        .that()
        .resideInAnyPackage(NUMERICAL)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.kafka..", "kafka..", "io.vertx..", "java.sql..")
        .check(MAIN);
  }

  @Test
  void numericalCodeKnowsNoWallClock() {
    noClasses()
        .that()
        .resideInAnyPackage(NUMERICAL)
        .should()
        .callMethod(Instant.class, "now")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .dependOnClassesThat()
        .areAssignableTo(InstantSource.class)
        .check(MAIN);
  }

  @Test
  void onlyOneClassTouchesTheBrokersInternals() {
    noClasses()
        .that()
        .doNotHaveSimpleName("EmbeddedBroker")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("kafka..", "org.apache.kafka.metadata..")
        .check(MAIN);
  }

  @ParameterizedTest
  @MethodSource("modules")
  void packagesUseOnlyThoseBeforeThem(String module) throws IOException {
    List<String> order = packagesOf(module);
    assertThat(order)
        .containsExactlyInAnyOrderElementsOf(
            packages().filter(name -> name.startsWith("org.isowatch." + module + ".")).toList());
    for (int place = 0; place < order.size() - 1; place++) {
      noClasses()
          .that()
          .resideInAPackage(order.get(place))
          .and()
          .doNotHaveFullyQualifiedName("org.isowatch.app.service.Demo")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(order.subList(place + 1, order.size()).toArray(String[]::new))
          .check(MAIN);
    }
  }

  /** The released class {@code Demo} cannot leave the service's package, and nothing uses it. */
  @Test
  void onlyTheCommandLineUsesTheDemo() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..app.demo", "..app.cli")
        .and()
        .doNotHaveFullyQualifiedName("org.isowatch.app.service.Demo")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..app.demo")
        .orShould()
        .dependOnClassesThat()
        .haveFullyQualifiedName("org.isowatch.app.service.Demo")
        .check(MAIN);
  }

  @Test
  void eachPackageIsEitherListedAsSupportedOrMarkedInternal() throws IOException {
    String manual = Files.readString(ROOT.resolve("docs/compatibility.md"));
    assertThat(packages())
        .allSatisfy(
            name ->
                assertThat(MAIN.getPackage(name).isAnnotatedWith(ApiStatus.Internal.class))
                    .as("%s is marked internal", name)
                    .isNotEqualTo(
                        manual.contains("`" + name.substring("org.isowatch.".length()) + "`")));
  }

  private static Stream<String> packages() {
    return MAIN.stream().map(JavaClass::getPackageName).distinct();
  }

  private static List<String> modules() {
    return List.of("core", "ingest", "analytics", "alerts", "storage", "dashboard", "app");
  }

  /** The manual's table is the rule, so that the two cannot part. */
  private static List<String> packagesOf(String module) throws IOException {
    String row =
        Files.readAllLines(ROOT.resolve("docs/architecture.md")).stream()
            .filter(line -> line.startsWith("| `" + module + "` |"))
            .findFirst()
            .orElseThrow();
    return Pattern.compile("`([a-z.]+)`")
        .matcher(row)
        .results()
        .skip(1)
        .map(name -> "org.isowatch." + module + "." + name.group(1))
        .toList();
  }
}
