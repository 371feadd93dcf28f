package org.isowatch.dashboard.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.isowatch.core.json.Json;
import org.isowatch.core.text.Resources;

/** The API's description, put together from one file for each group of routes. */
public final class OpenApi {
  private static final List<String> PARTS =
      List.of("monitoring", "earthquakes", "history", "bearings", "scenario", "duty", "access");

  private OpenApi() {}

  public static String document() {
    ObjectNode whole = part("base");
    for (String name : PARTS) {
      ObjectNode part = part(name);
      for (String place : List.of("/paths", "/components/schemas")) {
        whole.withObject(place).setAll(part.withObject(place));
      }
    }
    whole
        .get("paths")
        .forEach(path -> path.forEach(operation -> addAccess((ObjectNode) operation)));
    return whole.toString();
  }

  /** An operation is for viewers unless its part gives {@code x-role}; "none" needs no login. */
  private static void addAccess(ObjectNode operation) {
    String role = operation.path("x-role").asText("viewer");
    operation.put("x-role", role);
    if (role.equals("none")) {
      operation.putArray("security");
    } else {
      refer(operation, "401", "NoLogin");
    }
    refer(operation, "403", "Forbidden");
  }

  private static void refer(ObjectNode operation, String status, String response) {
    ObjectNode responses = operation.withObject("/responses");
    responses.putIfAbsent(
        status, responses.objectNode().put("$ref", "#/components/responses/" + response));
  }

  private static ObjectNode part(String name) {
    return Json.read(
        Resources.text(OpenApi.class, "/openapi/" + name + ".json").orElseThrow(),
        ObjectNode.class);
  }
}
