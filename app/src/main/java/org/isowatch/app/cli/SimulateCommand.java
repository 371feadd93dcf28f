package org.isowatch.app.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Level;
import org.isowatch.core.design.DesignSpectrum;
import org.isowatch.core.design.ElasticSpectrum;
import org.isowatch.core.design.Soil;
import org.isowatch.core.input.InputException;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.CsvRecord;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.FrameTopic;
import org.isowatch.core.waveform.Recording;
import org.isowatch.ingest.agent.FramePublisher;
import org.isowatch.ingest.agent.Playback;
import org.isowatch.ingest.simulate.ArtificialAccelerogram;
import org.isowatch.ingest.simulate.GroundMotion;
import org.isowatch.ingest.simulate.Imperfections;
import org.isowatch.ingest.simulate.Nonlinearities;
import org.isowatch.ingest.simulate.Simulator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    description = "Write a simulated record of a building's sensors as CSV, or send it as a drill.",
    sortOptions = false)
final class SimulateCommand extends Subcommand {
  /** For a building file without a site. */
  private static final DesignSpectrum FALLBACK = new ElasticSpectrum(0.3 * Unit.GRAVITY, Soil.II);

  private static final double QUIET_BEFORE = 20;
  private static final double QUIET_AFTER = 30;

  /** A weak storey keeps this share of its stiffness after yield. */
  private static final double POST_YIELD_SHARE = 0.1;

  @Mixin BuildingOption buildingFile;

  @Parameters(
      arity = "0..2",
      paramLabel = "RECORD",
      description =
          "Ground motion along x, and along y (default: an artificial accelerogram fitted to the design spectrum).")
  List<Path> records = new ArrayList<>();

  @Mixin RecordOptions options;

  @Option(
      names = "--scale",
      paramLabel = "FACTOR",
      description = "Times the ground motion (default: 1).")
  double scale = 1;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Of the accelerogram and the sensors' errors (default: 1).")
  long seed = 1;

  @Option(
      names = "--sample-rate",
      paramLabel = "HZ",
      description = "Of the simulated sensors (default: 200).")
  double sampleRate = 200;

  @Option(
      names = "--stiffness",
      paramLabel = "FACTOR",
      description = "True over specified post-yield stiffness (default: 1).")
  double stiffness = Imperfections.USUAL.stiffnessFactor();

  @Option(
      names = "--strength",
      paramLabel = "FACTOR",
      description = "True over specified strength or friction (default: 1).")
  double strength = Imperfections.USUAL.strengthFactor();

  @Option(
      names = "--eccentricity",
      paramLabel = "PERCENT",
      description = "Of the plan's size, along both axes (default: 3).")
  double eccentricity = 100 * Imperfections.USUAL.eccentricity();

  @Option(
      names = "--noise",
      paramLabel = "DENSITY",
      description = "Of the accelerometers, in micro-g per root hertz (default: 25).")
  double noise = 1e6 * Imperfections.USUAL.noiseDensity() / Unit.GRAVITY;

  @Option(
      names = "--vertical",
      paramLabel = "FACTOR",
      description =
          "Adds artificial vertical motion of this share of the design spectrum (default: 0).")
  double vertical;

  @Option(
      names = "--vertical-frequency",
      paramLabel = "HZ",
      description =
          "Of the building on its bearings, so that it bounces and rocks (default: rigid).")
  @Nullable Double verticalFrequency;

  @Option(
      names = "--weak-storey",
      paramLabel = "LEVEL",
      description = "Lets the storey below this level yield.")
  @Nullable String weakStorey;

  @Option(
      names = "--yield-drift",
      paramLabel = "PERCENT",
      description = "At which the weak storey yields (default: 0.2).")
  double yieldDrift = 0.2;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Where to write (default: standard output).")
  @Nullable Path output;

  @Option(
      names = "--kafka",
      paramLabel = "HOST:PORT",
      description = "Send the record to this broker as a drill, at real speed.")
  @Nullable String kafka;

  @Mixin KafkaConfigOption kafkaConfig;

  @Override
  void run() throws IOException, InterruptedException {
    Building building = buildingFile.read().building();
    Imperfections imperfections =
        new Imperfections(
            inRange("--stiffness", stiffness, 0.1, 100),
            inRange("--strength", strength, 0.1, 100),
            inRange("--eccentricity", eccentricity, -25, 25) / 100,
            inRange("--noise", noise, 0, 10_000) * 1e-6 * Unit.GRAVITY);
    GroundMotion ground =
        withVertical(groundMotion(building), building)
            .times(inRange("--scale", scale, 0, 100))
            .after(QUIET_BEFORE);
    Simulator simulator =
        new Simulator(
            building,
            ground,
            imperfections,
            physics(building),
            null,
            inRange("--sample-rate", sampleRate, 10, 2000),
            seed);
    Recording recording = simulator.record(ground.end() + QUIET_AFTER);
    if (kafka == null || output != null) {
      write(recording);
    }
    if (kafka != null) {
      sendAsDrill(kafka, building, recording);
    }
    for (int layer = 0; layer < building.isolation().size(); layer++) {
      remark(
          "True peak of layer %s: %s at the centre, %s at the worst bearing."
              .formatted(
                  building.isolation().get(layer).name(),
                  Unit.MILLIMETRE.format(simulator.truth().peakDisplacement(layer)),
                  Unit.MILLIMETRE.format(simulator.truth().peakCornerDisplacement(layer))));
    }
  }

  private Nonlinearities physics(Building building) {
    Nonlinearities physics =
        verticalFrequency == null
            ? Nonlinearities.NONE
            : Nonlinearities.NONE.bouncingAt(
                inRange("--vertical-frequency", verticalFrequency, 1, 50));
    if (weakStorey == null) {
      return physics;
    }
    int level = building.levels().stream().map(Level::id).toList().indexOf(weakStorey);
    if (level < 1 || building.layerUnder(level).isPresent()) {
      throw new InputException(
          "--weak-storey must name a level with a storey below it, not '%s'."
              .formatted(weakStorey));
    }
    return physics.with(
        new Nonlinearities.WeakStorey(
            level, inRange("--yield-drift", yieldDrift, 0.01, 5) / 100, POST_YIELD_SHARE));
  }

  private GroundMotion withVertical(GroundMotion horizontal, Building building) {
    if (inRange("--vertical", vertical, 0, 10) == 0) {
      return horizontal;
    }
    GroundMotion made =
        ArtificialAccelerogram.fittedTo(
                Objects.requireNonNullElse(building.designSpectrum(), FALLBACK), ~seed)
            .times(vertical);
    return horizontal.withVerticalFrom(made);
  }

  private GroundMotion groundMotion(Building building) {
    if (!records.isEmpty()) {
      return GroundMotion.of(options.read(records).withoutFlags());
    }
    if (building.designSpectrum() == null) {
      remark("The building file has no 'site', so the accelerogram is fitted to 0.3 g on soil II.");
    }
    return ArtificialAccelerogram.fittedTo(
        Objects.requireNonNullElse(building.designSpectrum(), FALLBACK), seed);
  }

  private void write(Recording recording) throws IOException {
    if (output == null) {
      CsvRecord.write(recording, out());
      return;
    }
    try (Writer file = Files.newBufferedWriter(output)) {
      CsvRecord.write(recording, file);
    } catch (IOException failure) {
      throw InputException.of(output, failure);
    }
  }

  private void sendAsDrill(String broker, Building building, Recording recording)
      throws InterruptedException {
    try (FramePublisher publisher =
        FramePublisher.to(broker, kafkaConfig.propertiesFor(broker), building.id(), this::remark)) {
      publisher.awaitBroker();
      publisher.markAs(FrameTopic.DRILL_HEADER);
      remark("The drill has begun. The ground starts to shake in " + (int) QUIET_BEFORE + " s.");
      Recording dated = recording.startingAt(Instant.now().truncatedTo(ChronoUnit.MILLIS));
      Playback.play(dated.frames(Frame.LENGTH).iterator(), dated.start(), 1, publisher);
    }
  }
}
