package org.isowatch.ingest.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.isowatch.core.waveform.Trace;

/** The text formats of strong-motion agencies. */
public enum AgencyFormat {
  COSMOS,
  CSMIP,
  SMC,
  KNET,
  ESM,
  AFAD_COLUMNS,
  PEER;

  /** Every format shows within this many characters. */
  public static final int HEAD = 4096;

  /** The format of a file, of which the first {@link #HEAD} characters are enough. */
  public static Optional<AgencyFormat> of(TextFile head) {
    return Stream.of(values())
        .filter(format -> !head.lines().isEmpty() && format.recognises(head))
        .findFirst();
  }

  private boolean recognises(TextFile file) {
    return switch (this) {
      case COSMOS -> Cosmos.recognises(file);
      case CSMIP -> Csmip.recognises(file);
      case SMC -> Smc.recognises(file);
      case KNET -> Knet.recognises(file);
      case ESM -> Esm.recognises(file);
      case AFAD_COLUMNS -> AfadColumns.recognises(file);
      case PEER -> PeerAt2.recognises(file);
    };
  }

  /**
   * The file's time series, each under its own name; none if it holds spectra.
   *
   * @param notes hears what was resampled or passed over
   */
  public List<Series> read(TextFile file, Consumer<String> notes) {
    file.requireShortLines();
    List<Series> all =
        switch (this) {
          case COSMOS -> Cosmos.read(file, notes);
          case CSMIP -> Csmip.read(file, notes);
          case SMC -> Smc.read(file, notes);
          case KNET -> Knet.read(file);
          case ESM -> Esm.read(file);
          case AFAD_COLUMNS -> AfadColumns.read(file);
          case PEER -> PeerAt2.read(file);
        };
    return numbered(all);
  }

  /** Two channels that a file gives one name must not be taken for pieces of one. */
  private static List<Series> numbered(List<Series> all) {
    Map<List<Object>, Integer> seen = new HashMap<>();
    List<Series> distinct = new ArrayList<>();
    for (Series series : all) {
      Trace trace = series.trace();
      int number =
          seen.merge(
              Arrays.asList(trace.channel(), series.processing(), trace.unit()), 1, Integer::sum);
      distinct.add(number == 1 ? series : series.with(trace.named(trace.channel() + "-" + number)));
    }
    return distinct;
  }
}
