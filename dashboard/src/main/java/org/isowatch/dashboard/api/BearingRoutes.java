package org.isowatch.dashboard.api;

import java.io.File;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.isowatch.core.access.Role;
import org.isowatch.core.ageing.BearingLog;
import org.isowatch.core.ageing.BearingReplacement;
import org.isowatch.core.ageing.BearingTestEntry;
import org.isowatch.core.ageing.EntryDate;
import org.isowatch.core.bearingtest.BearingTest;
import org.isowatch.core.bearingtest.RigColumns;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.Spelling;
import org.isowatch.dashboard.access.ApiCall;
import org.isowatch.dashboard.access.Routes;
import org.isowatch.dashboard.fleet.Fleet;
import org.isowatch.dashboard.http.HttpError;
import org.isowatch.storage.catalogue.HistoryTable;
import org.jspecify.annotations.Nullable;

/** The routes of a building's tested and replaced bearings. */
public final class BearingRoutes {

  /** The live path shares this heap. */
  private static final long LARGEST_TABLE = 20_000_000;

  record ReplacementForm(
      @Nullable String date,
      @Nullable String name,
      @Nullable String layer,
      @Nullable List<@Nullable String> bearings,
      @Nullable String notes) {}

  private final Fleet fleet;
  private final HistoryTable history;
  private final BiFunction<Path, RigColumns, BearingTest> analysis;
  private final Consumer<String> onChange;
  private final AtomicBoolean busy = new AtomicBoolean();

  /** {@code onChange} is told the building in which a bearing was replaced. */
  public BearingRoutes(
      Fleet fleet,
      HistoryTable history,
      BiFunction<Path, RigColumns, BearingTest> analysis,
      Consumer<String> onChange) {
    this.fleet = fleet;
    this.history = history;
    this.analysis = analysis;
    this.onChange = onChange;
  }

  public void addTo(Routes routes) {
    routes.get(
        "/buildings/:id/bearing-log",
        call -> call.json(history.bearingLog(fleet.require(call).building())));
    routes.postStream("/buildings/:id/bearing-tests", Role.OPERATOR, this::receiveTest);
    routes.post("/buildings/:id/bearing-replacements", Role.OPERATOR, this::replace);
  }

  private void receiveTest(ApiCall call) {
    Building building = fleet.require(call).building();
    String file = UploadedFile.nameFrom(call);
    LocalDate date = date(call.query("date"), building);
    String author = InspectionForm.signature(call, "author", call.query("author"));
    String bearing =
        InspectionForm.text("bearing", call.query("bearing"), BearingTestEntry.LONGEST_LABEL);
    if (!busy.compareAndSet(false, true)) {
      throw new HttpError(429, "Another test is being read. Try again in a minute.");
    }
    UploadedFile.receive(
            call.request(),
            file,
            table -> {
              BearingTestEntry entry =
                  new BearingTestEntry(date, Instant.now(), author, bearing, analyse(call, table));
              history.add(building.id(), entry);
              call.audit("bearing-test", building.id() + ": " + bearing + ", " + date);
              return entry;
            })
        .andThen(outcome -> busy.set(false))
        .onSuccess(entry -> created(call, entry))
        .onFailure(call.request()::fail);
  }

  private BearingTest analyse(ApiCall call, Path table) {
    if (table.toFile().length() > LARGEST_TABLE) {
      throw new HttpError(
          413, "The table is larger than 20 MB. Enter it with 'isowatch bearing-test'.");
    }
    try {
      return analysis.apply(
          table,
          new RigColumns(
              call.query("displacement"),
              call.query("displacement_unit"),
              call.query("force"),
              call.query("force_unit")));
    } catch (InputException bad) {
      // The message must name the user's file, and parameters in place of the command's options.
      throw new HttpError(
          400,
          String.valueOf(bad.getMessage())
              .replace(table.getParent() + File.separator, "")
              .replaceAll("--(displacement|force)-unit", "'$1_unit'")
              .replaceAll("--(displacement|force)", "'$1'"));
    }
  }

  private void replace(ApiCall call) {
    Building building = fleet.require(call).building();
    ReplacementForm form = call.body(ReplacementForm.class);
    BearingLog.Layer layer = layer(building, form.layer);
    LocalDate date = date(form.date, building);
    String name = InspectionForm.nameOf(call, form.name);
    String notes =
        form.notes == null || form.notes.isBlank()
            ? ""
            : InspectionForm.text("notes", form.notes, 500);
    List<String> bearings = bearingsOf(layer, form.bearings);
    Instant now = Instant.now();
    List<BearingReplacement> replacements =
        bearings.stream()
            .map(bearing -> new BearingReplacement(date, now, name, layer.name(), bearing, notes))
            .toList();
    history.add(building.id(), replacements);
    call.audit(
        "bearing-replacement", building.id() + ": " + date + ", " + String.join(" ", bearings));
    onChange.accept(building.id());
    created(call, Map.of("replacements", replacements));
  }

  private static List<String> bearingsOf(
      BearingLog.Layer layer, @Nullable List<@Nullable String> given) {
    if (given == null || given.isEmpty()) {
      throw new HttpError(400, "'bearings' must list the names of those that were replaced.");
    }
    for (String bearing : given) {
      String name = InspectionForm.text("bearings", bearing, BearingTestEntry.LONGEST_LABEL);
      if (!layer.bearings().contains(bearing)) {
        throw new HttpError(
            400,
            "Layer %s has no bearing '%s'. %s"
                .formatted(layer.name(), name, Spelling.suggest(name, layer.bearings())));
      }
    }
    return layer.bearings().stream().filter(given::contains).toList();
  }

  /** A building's only layer need not be named. */
  private static BearingLog.Layer layer(Building building, @Nullable String name) {
    List<IsolationLayer> layers = building.isolation();
    if (layers.isEmpty()) {
      throw new HttpError(400, "This building has no isolation, and so no bearings.");
    }
    String names = layers.stream().map(IsolationLayer::name).collect(Collectors.joining(", "));
    return layers.stream()
        .filter(layer -> name == null ? layers.size() == 1 : layer.name().equals(name))
        .map(layer -> BearingLog.Layer.of(layer, building))
        .findFirst()
        .orElseThrow(() -> new HttpError(400, "'layer' must be one of: " + names + "."));
  }

  private static LocalDate date(@Nullable String text, Building building) {
    try {
      return EntryDate.parse("'date'", text, building.timezone(), Instant.now());
    } catch (InputException bad) {
      throw new HttpError(400, String.valueOf(bad.getMessage()));
    }
  }

  private static void created(ApiCall call, Object entry) {
    call.request().response().setStatusCode(201);
    call.json(entry);
  }
}
