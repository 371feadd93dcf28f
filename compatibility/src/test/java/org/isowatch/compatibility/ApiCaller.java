package org.isowatch.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** Calls the routes under /api/v1/ with a token. */
final class ApiCaller {
  private final HttpClient http = HttpClient.newHttpClient();
  private final URI dashboard;
  private final String token;

  /** An empty token is not sent. */
  ApiCaller(URI dashboard, String token) {
    this.dashboard = dashboard;
    this.token = token;
  }

  JsonNode get(String route) {
    return JsonTrees.parse(fetch(route).body());
  }

  /** A document as it is; of anything else, such as a report, the media type. */
  JsonNode answerTo(String route) {
    HttpResponse<String> response = fetch(route);
    String type = response.headers().firstValue("Content-Type").orElseThrow();
    return type.startsWith("application/json")
        ? JsonTrees.parse(response.body())
        : TextNode.valueOf(type);
  }

  HttpResponse<String> fetch(String route) {
    return send(request(route));
  }

  HttpResponse<String> post(String route, String json) {
    return send(
        request(route)
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(json)));
  }

  HttpResponse<String> delete(String route) {
    return send(request(route).DELETE());
  }

  private HttpRequest.Builder request(String route) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(dashboard.resolve("/api/v1/").resolve(route))
            .timeout(JavaProcess.PATIENCE)
            .header("X-Requested-With", "isowatch");
    return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
  }

  private HttpResponse<String> send(HttpRequest.Builder request) {
    HttpResponse<String> response =
        http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
    assertThat(response.statusCode())
        .as("%s: %s", response.uri(), response.body())
        .isBetween(200, 299);
    return response;
  }
}
