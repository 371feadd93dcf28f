package org.isowatch.dashboard.report;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who issues a report, when, and from which files. What is null or empty is printed as not known.
 */
public record Provenance(
    @Nullable String organisation,
    Instant issued,
    @Nullable Checksum buildingFile,
    List<Checksum> records,
    Set<Caveat> caveats) {
  /** The longest name of an organisation for which page one has room. */
  private static final int LONGEST_ORGANISATION = 150;

  /** What a reader must know before comparing a checksum with a file. */
  public enum Caveat {
    /** The building file's checksum is of the text that the service holds, not of its bytes. */
    STORED_TEXT,
    /** The building file of the event is not at hand, so the one now in force is shown. */
    LATER_BUILDING_FILE,
    /** Late data has replaced the record on which this revision rests. */
    RECORD_REPLACED
  }

  /** Why a text cannot stand as an organisation's name, if it cannot. */
  public static Optional<String> faultOfOrganisation(String name) {
    return name.isBlank() || name.length() > LONGEST_ORGANISATION
        ? Optional.of("must be a name of 1 to " + LONGEST_ORGANISATION + " characters.")
        : Optional.empty();
  }

  /** Of no known file, issued now by nobody in particular. */
  static Provenance unknown() {
    return new Provenance(null, Instant.now(), null, List.of(), Set.of());
  }

  public Provenance {
    records = List.copyOf(records);
    caveats = Set.copyOf(caveats);
  }
}
