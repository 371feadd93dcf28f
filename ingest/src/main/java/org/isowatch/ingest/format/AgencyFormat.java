package org.isowatch.ingest.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.isowatch.core.waveform.Trace;

/** The text formats of strong-motion agencies. */
@SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
public enum AgencyFormat {
  COSMOS(Cosmos::recognises, Cosmos::read),
  CSMIP(Csmip::recognises, Csmip::read),
  SMC(Smc::recognises, Smc::read),
  KNET(Knet::recognises, (file, notes) -> Knet.read(file)),
  ESM(Esm::recognises, (file, notes) -> Esm.read(file)),
  AFAD_COLUMNS(AfadColumns::recognises, (file, notes) -> AfadColumns.read(file)),
  PEER(PeerAt2::recognises, (file, notes) -> PeerAt2.read(file));

  /** Every format shows within this many characters. */
  public static final int HEAD = 4096;

  private final Predicate<TextFile> recogniser;
  private final BiFunction<TextFile, Consumer<String>, List<Series>> reader;

  AgencyFormat(
      Predicate<TextFile> recogniser, BiFunction<TextFile, Consumer<String>, List<Series>> reader) {
    this.recogniser = recogniser;
    this.reader = reader;
  }

  /** The format of a file, of which the first {@link #HEAD} characters are enough. */
  public static Optional<AgencyFormat> of(TextFile head) {
    return Stream.of(values())
        .filter(format -> !head.lines().isEmpty() && format.recogniser.test(head))
        .findFirst();
  }

  /**
   * The file's time series, each under its own name; none if it holds spectra.
   *
   * @param notes hears what was resampled or passed over
   */
  public List<Series> read(TextFile file, Consumer<String> notes) {
    file.requireShortLines();
    return numbered(reader.apply(file, notes));
  }

  /** Two channels that a file gives one name must not be taken for pieces of one. */
  private static List<Series> numbered(List<Series> all) {
    Map<List<Object>, Integer> seen = new HashMap<>();
    List<Series> distinct = new ArrayList<>();
    for (Series series : all) {
      Trace trace = series.trace();
      List<Object> key = Arrays.asList(trace.channel(), series.processing(), trace.unit());
      int number = seen.merge(key, 1, Integer::sum);
      distinct.add(number == 1 ? series : series.with(trace.named(trace.channel() + "-" + number)));
    }
    return distinct;
  }
}
