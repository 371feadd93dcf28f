package org.isowatch.analytics.spectra;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.isowatch.core.assessment.IntensityMeasures;
import org.isowatch.core.input.InputException;
import org.isowatch.core.reading.FourierSpectrum;
import org.isowatch.core.reading.PowerDensity;
import org.isowatch.core.reading.ResponseSpectrum;
import org.isowatch.core.reading.RotatedSpectrum;
import org.isowatch.core.unit.Dimension;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.jetbrains.annotations.ApiStatus;

/**
 * Spectra and intensity measures of every channel of a record.
 *
 * @param rotd one for each damping, or none
 */
public record RecordSpectra(boolean simulated, List<Channel> channels, List<RotatedSpectrum> rotd) {

  /** A corrected record has a mean far below this share of its peak. */
  private static final double RAW_MEAN = 1e-3;

  /**
   * One channel.
   *
   * @param offsetRemoved zero for a corrected record, which is used as it is
   * @param spectra one for each damping
   */
  public record Channel(
      String id,
      @JsonProperty("rate_hz") double rate,
      @JsonProperty("offset_removed_m_s2") double offsetRemoved,
      @JsonUnwrapped IntensityMeasures measures,
      List<ResponseSpectrum> spectra,
      PowerDensity psd,
      FourierSpectrum fourier) {}

  /**
   * Computes them.
   *
   * @param dampings fractions of critical
   * @param rotated whether to add RotD50 and RotD100, for which there must be two channels
   * @param progress hears what share of the work is done, from 0 to 1
   * @throws InputException if a channel has gaps or states no unit of acceleration
   */
  public static RecordSpectra of(
      Recording recording,
      double[] periods,
      double[] dampings,
      boolean rotated,
      DoubleConsumer progress) {
    List<Channel> channels = new ArrayList<>();
    List<Trace> centred = new ArrayList<>();
    List<Trace> traces = recording.withoutFlags().traces();
    for (Trace trace : traces) {
      if (channels.stream().anyMatch(channel -> channel.id().equals(trace.channel()))) {
        throw new InputException(
            "channel %s has a gap, so its spectrum would read low. 'isowatch info' lists its pieces; cut the record to one."
                .formatted(trace.channel()));
      }
      progress.accept((double) channels.size() / (traces.size() + (rotated ? 2 : 0)));
      double[] raw = acceleration(trace);
      double offset = offsetOf(raw, trace.rate());
      double[] samples = DoubleStream.of(raw).map(value -> value - offset).toArray();
      centred.add(new Trace(trace.channel(), trace.start(), trace.rate(), samples, null));
      Welch welch = new Welch(trace.rate());
      DoubleStream.of(samples).forEach(welch::accept);
      List<ResponseSpectrum> spectra =
          DoubleStream.of(dampings)
              .mapToObj(damping -> Oscillators.spectrumOf(samples, trace.rate(), periods, damping))
              .toList();
      channels.add(
          new Channel(
              trace.channel(),
              trace.rate(),
              offset,
              Intensity.of(samples, trace.rate()),
              spectra,
              welch.density(),
              Fourier.of(samples, trace.rate())));
    }
    return new RecordSpectra(
        recording.simulated(), channels, rotated ? rotated(centred, periods, dampings) : List.of());
  }

  private static double[] acceleration(Trace trace) {
    Unit unit = trace.unit();
    if (unit == null) {
      throw new InputException(
          "the unit of channel %s is not stated, and is never guessed. Pass --unit with one of: %s."
              .formatted(trace.channel(), String.join(", ", Unit.symbols(Dimension.ACCELERATION))));
    }
    if (unit.dimension() != Dimension.ACCELERATION) {
      throw new InputException(
          "channel %s is in the unit %s, and a spectrum needs acceleration."
              .formatted(trace.channel(), unit.symbol()));
    }
    trace.requireAccelerogramRate();
    return trace.scaled(unit.toSi(1), null).samples();
  }

  /** Zero if the record is corrected; else the mean before the shaking, or of it all. */
  @ApiStatus.Internal
  public static double offsetOf(double[] raw, double rate) {
    double mean = DoubleStream.of(raw).sum() / raw.length;
    double peak = DoubleStream.of(raw).map(value -> Math.abs(value - mean)).max().orElse(0);
    if (Math.abs(mean) <= RAW_MEAN * peak) {
      return 0;
    }
    long onset =
        DoubleStream.of(raw).takeWhile(value -> Math.abs(value - mean) < 0.02 * peak).count();
    return onset < 2 * rate
        ? mean
        : DoubleStream.of(raw).limit((long) (onset - rate)).average().orElse(mean);
  }

  private static List<RotatedSpectrum> rotated(
      List<Trace> traces, double[] periods, double[] dampings) {
    if (traces.size() != 2 || !traces.get(0).hasRate(traces.get(1).rate())) {
      throw new InputException(
          "--rotd needs exactly two horizontal channels at one rate; the record has "
              + traces.size()
              + " channels");
    }
    double rate = traces.get(0).rate();
    long start =
        Math.max(traces.get(0).start(), traces.get(1).start()) - Nanos.ofSeconds(0.5 / rate);
    List<double[]> shared =
        traces.stream()
            .flatMap(trace -> trace.between(start, Long.MAX_VALUE).stream())
            .map(Trace::samples)
            .toList();
    if (shared.size() != 2) {
      throw new InputException(
          "--rotd needs two channels recorded at the same time, and these do not overlap");
    }
    return DoubleStream.of(dampings)
        .mapToObj(damping -> RotD.of(shared.get(0), shared.get(1), rate, periods, damping))
        .toList();
  }
}
