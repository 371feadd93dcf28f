package org.isowatch.dashboard.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.isowatch.core.ageing.BearingLife;
import org.isowatch.core.ageing.BearingLog;
import org.isowatch.core.ageing.BearingReplacement;
import org.isowatch.core.assessment.AxialLoads;
import org.isowatch.core.assessment.DriftResult;
import org.isowatch.core.assessment.ErrorBudget;
import org.isowatch.core.assessment.LevelResult;
import org.isowatch.core.assessment.Tilt;
import org.isowatch.core.bearingtest.AmplitudeStep;
import org.isowatch.core.bearingtest.Cycle;
import org.isowatch.core.bearingtest.StepChange;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Reading;
import org.isowatch.dashboard.access.Routes;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class OpenApiTest {
  private static TestServer server;
  private static JsonNode document;

  @BeforeAll
  static void start(@TempDir Path folder) {
    server = new TestServer(folder).start("");
    document = server.anonymous().get("/api/v1/openapi.json").json();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void openApiDescribesExactlyTheRoutes() {
    Stream<String> routed =
        server.dashboard.routes().all().stream()
            .map(route -> route.path().replace(":id", "{id}"))
            .distinct();
    assertThat(document.get("paths").properties())
        .extracting(Map.Entry::getKey)
        .containsExactlyInAnyOrderElementsOf(routed.toList());
  }

  @Test
  void openApiDescribesEachMethodOfEachRouteAndNoOther() {
    List<String> described = new ArrayList<>();
    document
        .get("paths")
        .properties()
        .forEach(
            path ->
                path.getValue()
                    .fieldNames()
                    .forEachRemaining(method -> described.add(method + " " + path.getKey())));
    assertThat(described)
        .containsExactlyInAnyOrderElementsOf(
            server.dashboard.routes().all().stream()
                .map(route -> methodOf(route) + " " + templateOf(route))
                .toList());
  }

  @Test
  void openApiHasNoLooseReferenceAndDeclaresEachId() {
    assertThat(document.findValuesAsText("$ref"))
        .isNotEmpty()
        .allSatisfy(
            target -> assertThat(document.at(target.substring(1)).isObject()).as(target).isTrue());
    assertThat(server.dashboard.routes().all())
        .filteredOn(route -> route.path().contains(":id"))
        .allSatisfy(
            route ->
                assertThat(operationIn(document, route).path("parameters").findValuesAsText("in"))
                    .contains("path"));
  }

  @ParameterizedTest
  @MethodSource
  void schemaNamesExactlyTheKeysThatAreWritten(String schema, Class<?> type) {
    JsonNode written = Json.read(Json.write(Json.read("{\"totals\": []}", type)), JsonNode.class);
    assertThat(document.at("/components/schemas/" + schema + "/properties").properties())
        .extracting(Map.Entry::getKey)
        .containsExactlyInAnyOrderElementsOf(
            written.propertyStream().map(Map.Entry::getKey).toList());
  }

  static Stream<Arguments> schemaNamesExactlyTheKeysThatAreWritten() {
    return Stream.of(
        Arguments.of("Reading", Reading.class),
        Arguments.of("Assessment/properties/drifts/items", DriftResult.class),
        Arguments.of("BearingLife", BearingLife.class),
        Arguments.of("BearingReplacement", BearingReplacement.class),
        Arguments.of("BearingLog", BearingLog.class),
        Arguments.of("BearingLog/properties/tests/items", BearingLog.Tested.class),
        Arguments.of("TestCycle", Cycle.class),
        Arguments.of("TestAmplitude", AmplitudeStep.class),
        Arguments.of("TestChange/properties/change", StepChange.class),
        Arguments.of("ErrorBudget", ErrorBudget.class),
        Arguments.of("AxialLoads", AxialLoads.class),
        Arguments.of("AxialLoads/properties/bearings/items", AxialLoads.Bearing.class),
        Arguments.of("LevelComponent", LevelResult.Component.class),
        Arguments.of("Tilt", Tilt.class));
  }

  static JsonNode operationIn(JsonNode document, Routes.Route route) {
    return document.get("paths").required(templateOf(route)).required(methodOf(route));
  }

  private static String templateOf(Routes.Route route) {
    return route.path().replaceAll(":(\\w+)", "{$1}");
  }

  static String methodOf(Routes.Route route) {
    return route.method().name().toLowerCase(Locale.ROOT);
  }
}
