package org.isowatch.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("/testing/"))
          .importPackages("org.isowatch");

  private static final String[] NUMERICAL = {
    "org.isowatch.core..",
    "org.isowatch.analytics..",
    "org.isowatch.ingest.simulate..",
    "org.isowatch.alerts.rules.."
  };

  @Test
  void modulesUseOnlyWhatTheyMay() {
    var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String module :
        List.of("core", "ingest", "analytics", "alerts", "storage", "dashboard", "app")) {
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

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.isowatch.(*).(*)..").should().beFreeOfCycles().check(MAIN);
  }
}
