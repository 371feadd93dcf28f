package org.isowatch.dashboard.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.isowatch.core.json.Json;
import org.isowatch.core.text.Resources;

/** The API's description, put together from one file for each group of routes. */
final class OpenApi {
  private static final List<String> PARTS = List.of("monitoring", "duty", "access");

  private OpenApi() {}

  static String document() {
    ObjectNode whole = part("base");
    for (String name : PARTS) {
      ObjectNode part = part(name);
      for (String place : List.of("/paths", "/components/schemas")) {
        whole.withObject(place).setAll(part.withObject(place));
      }
    }
    return whole.toString();
  }

  private static ObjectNode part(String name) {
    return Json.read(
        Resources.text(OpenApi.class, "/openapi/" + name + ".json").orElseThrow(),
        ObjectNode.class);
  }
}
