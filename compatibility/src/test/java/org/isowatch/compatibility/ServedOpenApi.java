package org.isowatch.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.isowatch.dashboard.web.Dashboard;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.files.EventRecords;

/** The OpenAPI document as a client gets it. */
final class ServedOpenApi implements Dashboard.Vitals {
  private ServedOpenApi() {}

  /** Starts a dashboard on an empty folder for as long as the request takes. */
  static JsonNode fetch(Path folder) throws IOException {
    try (Catalogue catalogue = Catalogue.open(folder.resolve("catalogue.sqlite"));
        Dashboard dashboard =
            Dashboard.start(
                List.of(), catalogue, new EventRecords(folder), 0, new ServedOpenApi())) {
      return new ApiCaller(dashboard.address(), "").get("openapi.json");
    }
  }

  @Override
  public String metrics() {
    return "";
  }

  @Override
  public List<String> problems() {
    return List.of();
  }
}
