package org.isowatch.dashboard.api;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.isowatch.core.access.Role;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.input.InputException;
import org.isowatch.dashboard.access.ApiCall;
import org.isowatch.dashboard.access.Routes;
import org.isowatch.dashboard.fleet.Fleet;
import org.isowatch.dashboard.http.HttpError;
import org.isowatch.dashboard.report.Checksum;
import org.isowatch.dashboard.report.Report;
import org.jspecify.annotations.Nullable;

/** Assesses records that users upload, one at a time. The results stay out of every history. */
public final class UploadRoutes {
  private static final int MOST_REMEMBERED = 20;

  /** Assesses a file, with a unit and a rate as the user typed them. */
  public interface Assessor {
    Assessment assess(
        Building building,
        Path record,
        @Nullable String unit,
        @Nullable String rate,
        Consumer<String> notes);
  }

  private record Result(
      Building building,
      Optional<BuildingFile> file,
      List<Checksum> records,
      Assessment assessment) {}

  private final Fleet fleet;
  private final Assessor assessor;
  private final ReportIssuer issuer;
  private final AtomicBoolean busy = new AtomicBoolean();
  private final Map<String, Result> results = new LinkedHashMap<>();

  public UploadRoutes(Fleet fleet, Assessor assessor, ReportIssuer issuer) {
    this.fleet = fleet;
    this.assessor = assessor;
    this.issuer = issuer;
  }

  public void addTo(Routes routes) {
    routes.postStream("/buildings/:id/uploads", Role.OPERATOR, this::receive);
    routes.get("/uploads/:id", call -> call.json(result(call).assessment));
    EventRoutes.addReports(routes, "/uploads/:id/", this::report);
  }

  private Report report(ApiCall call) {
    Result result = result(call);
    return Report.of(
        result.building,
        result.assessment,
        call.language(),
        issuer.issue(result.file, result.records, Set.of()));
  }

  private void receive(ApiCall call) {
    Building building = fleet.require(call).building();
    String name = UploadedFile.nameFrom(call);
    if (!busy.compareAndSet(false, true)) {
      throw new HttpError(429, "Another record is being assessed. Try again in a minute.");
    }
    UploadedFile.receive(call.request(), name, file -> assess(call, building, file))
        .andThen(outcome -> busy.set(false))
        .onSuccess(call::json)
        .onFailure(call.request()::fail);
  }

  private Map<String, Object> assess(ApiCall call, Building building, Path file) {
    // Messages name the user's file, not the place where the server put it.
    String folder = file.getParent() + File.separator;
    List<String> notes = new ArrayList<>();
    Consumer<String> noting = note -> notes.add(note.replace(folder, ""));
    try {
      Assessment assessment =
          assessor.assess(building, file, call.query("unit"), call.query("rate"), noting);
      call.audit("upload", building.id() + ": " + file.getFileName());
      Result result =
          new Result(building, issuer.fileOf(building), Checksum.ofAll(file), assessment);
      return Map.of("id", remember(result), "notes", notes);
    } catch (InputException bad) {
      throw new HttpError(400, String.valueOf(bad.getMessage()).replace(folder, ""));
    }
  }

  private synchronized String remember(Result result) {
    String id = UUID.randomUUID().toString();
    results.put(id, result);
    if (results.size() > MOST_REMEMBERED) {
      results.remove(results.keySet().iterator().next());
    }
    return id;
  }

  private synchronized Result result(ApiCall call) {
    Result result = results.get(call.id());
    if (result == null) {
      throw HttpError.notFound("upload", call.id());
    }
    call.requireVisible(result.building.id(), "upload", call.id());
    return result;
  }
}
