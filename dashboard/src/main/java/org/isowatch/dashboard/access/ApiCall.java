package org.isowatch.dashboard.access;

import static java.util.Objects.requireNonNull;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.isowatch.core.input.InputException;
import org.isowatch.core.json.Json;
import org.isowatch.core.text.Language;
import org.isowatch.dashboard.http.HttpError;
import org.isowatch.dashboard.http.SecurityFilter;
import org.isowatch.storage.catalogue.AuditEntry.Outcome;
import org.isowatch.storage.catalogue.Selection;
import org.jspecify.annotations.Nullable;

/** One admitted request, and the ways to answer it. */
public record ApiCall(RoutingContext request, Principal caller, AuditLog log) {
  private static final int DEFAULT_PAGE = 100;
  private static final int LARGEST_PAGE = 1000;

  public interface Lister {
    List<?> list(int offset, int limit);
  }

  /** The path's {@code :id}. */
  public String id() {
    return requireNonNull(request.pathParam("id"));
  }

  public @Nullable String query(String name) {
    return request.queryParams().get(name);
  }

  public int number(String name, int fallback, int least, int most) {
    String text = query(name);
    if (text == null) {
      return fallback;
    }
    if (!text.matches("\\d{1,10}") || Long.parseLong(text) < least || Long.parseLong(text) > most) {
      throw new HttpError(
          400, "'" + name + "' must be a whole number from " + least + " to " + most + ".");
    }
    return Integer.parseInt(text);
  }

  public Language language() {
    try {
      return Language.of(Objects.requireNonNullElse(query("lang"), "en"));
    } catch (InputException unknown) {
      throw new HttpError(400, "'lang' must be en or ru.");
    }
  }

  public <T> T body(Class<T> type) {
    return bodyOf(request, type);
  }

  static <T> T bodyOf(RoutingContext request, Class<T> type) {
    try {
      T body = Json.read(Objects.requireNonNullElse(request.body().asString(), ""), type);
      if (body == null) {
        throw new HttpError(400, "The body must be a JSON object.");
      }
      return body;
    } catch (InputException malformed) {
      throw new HttpError(400, "The body is not the JSON that this route takes.");
    }
  }

  /**
   * Refuses, as if there were no such thing, what belongs to a building that the caller may not
   * see.
   */
  public void requireVisible(String building, String what, String id) {
    if (!caller.maySee(building)) {
      throw HttpError.notFound(what, id);
    }
  }

  public void requireVisible(String building) {
    requireVisible(building, "building", building);
  }

  /**
   * What {@code ?building=} and {@code ?drills=} ask for, among the buildings that the caller may
   * see.
   */
  public Selection selection() {
    String building = query("building");
    if (building != null) {
      requireVisible(building);
    }
    return new Selection(
        building == null ? caller.buildings() : Set.of(building), "true".equals(query("drills")));
  }

  /** Records a change that the caller has made. May block. */
  public void audit(String action, String subject) {
    log.add(request, caller.name(), action, subject.isEmpty() ? null : subject, Outcome.DONE);
  }

  /** Answers with one page of a list, by {@code ?offset=} and {@code ?limit=}. */
  public void page(String key, Lister lister) {
    int offset = number("offset", 0, 0, Integer.MAX_VALUE - LARGEST_PAGE);
    int limit = number("limit", DEFAULT_PAGE, 1, LARGEST_PAGE);
    List<?> items = lister.list(offset, limit + 1);
    Map<String, @Nullable Object> page = new LinkedHashMap<>();
    page.put(key, items.subList(0, Math.min(limit, items.size())));
    page.put("next_offset", items.size() > limit ? offset + limit : null);
    json(page);
  }

  public void json(Object document) {
    jsonText(Json.write(document));
  }

  public void jsonText(String json) {
    send(request, json);
  }

  /** Answers with a file, for the browser to show or else to save. */
  public void file(String name, String type, boolean shown, byte[] content) {
    if (type.startsWith("text/html")) {
      request.response().putHeader(SecurityFilter.POLICY, SecurityFilter.POLICY_OF_REPORTS);
    } else if (type.equals("application/pdf")) {
      request.response().putHeader(SecurityFilter.POLICY, SecurityFilter.POLICY_OF_PDF);
    }
    String disposition = (shown ? "inline" : "attachment") + "; filename=\"" + name + "\"";
    uncached(request, type)
        .putHeader("Content-Disposition", disposition)
        .end(Buffer.buffer(content));
  }

  public static void send(RoutingContext request, String json) {
    uncached(request, "application/json; charset=utf-8").end(json);
  }

  public static HttpServerResponse uncached(RoutingContext request, String type) {
    return request
        .response()
        .putHeader("Content-Type", type)
        .putHeader("Cache-Control", "no-store");
  }
}
