package org.isowatch.dashboard.api;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.dashboard.report.Checksum;
import org.isowatch.dashboard.report.Provenance;
import org.isowatch.dashboard.report.Provenance.Caveat;
import org.jspecify.annotations.Nullable;

/**
 * The service as the issuer of reports.
 *
 * @param buildingFiles the file now in force, by a building's id
 */
public record ReportIssuer(
    @Nullable String organisation, Function<String, Optional<BuildingFile>> buildingFiles) {
  public static final ReportIssuer UNNAMED = new ReportIssuer(null, id -> Optional.empty());

  /** Empty if the building's file has changed since it was read. */
  Optional<BuildingFile> fileOf(Building building) {
    return buildingFiles.apply(building.id()).filter(file -> file.building().equals(building));
  }

  /** For a report on a building as it is now, which rests on no one record. */
  Provenance issue(Building building) {
    return issue(fileOf(building), List.of(), Set.of());
  }

  Provenance issue(Optional<BuildingFile> file, List<Checksum> records, Set<Caveat> caveats) {
    Set<Caveat> all = new HashSet<>(caveats);
    file.ifPresent(known -> all.add(Caveat.STORED_TEXT));
    Checksum sum = file.map(known -> Checksum.ofText("building.yaml", known.text())).orElse(null);
    return new Provenance(organisation, Instant.now(), sum, records, all);
  }
}
