package org.isowatch.app.demo;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.errors.InterruptException;
import org.isowatch.app.history.HistoryImport;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.text.Resources;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.ingest.agent.FramePublisher;
import org.isowatch.ingest.agent.Playback;
import org.isowatch.ingest.simulate.ArtificialAccelerogram;
import org.isowatch.ingest.simulate.GroundMotion;
import org.isowatch.ingest.simulate.Imperfections;
import org.isowatch.ingest.simulate.Simulator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Three simulated buildings, each with its own agent, and one earthquake that they feel unequally.
 */
public class DemoFleet implements AutoCloseable {
  /** Seconds from the start to the first earthquake. */
  public static final int FIRST_EARTHQUAKE = 12;

  /** Seconds from one earthquake to the next. */
  public static final int INTERVAL = 300;

  private static final Logger LOG = LoggerFactory.getLogger(DemoFleet.class);
  private static final double RATE = 100;
  private static final long SEED = 2025;

  /** A building, and how strongly it is shaken as a share of its design earthquake. */
  record Site(String name, double strength) {

    BuildingFile file() {
      return BuildingFile.parse(
          name, Resources.text(DemoFleet.class, name + ".yaml").orElseThrow());
    }

    GroundMotion ground() {
      return ArtificialAccelerogram.fittedTo(
              requireNonNull(file().building().designSpectrum()), SEED)
          .times(strength)
          .after(FIRST_EARTHQUAKE)
          .every(INTERVAL);
    }

    Simulator simulator() {
      return new Simulator(file().building(), ground(), Imperfections.USUAL, RATE, SEED);
    }
  }

  static final Site CALM = new Site("apartments", 0.15);
  static final Site NEAR_LIMIT = new Site("school", 1.03);
  static final Site PAST_LIMIT = new Site("hospital", 1.35);
  private static final List<Site> SITES = List.of(CALM, NEAR_LIMIT, PAST_LIMIT);

  private final ExecutorService agents = Executors.newFixedThreadPool(SITES.size() + 1);

  public static List<BuildingFile> buildings() {
    return SITES.stream().map(Site::file).toList();
  }

  /** Starts the agents, which send at real speed until closed. */
  public DemoFleet(String kafkaAddress) {
    List<Simulator> simulators = SITES.stream().map(Site::simulator).toList();
    Instant began = Instant.now().truncatedTo(ChronoUnit.MILLIS);

    for (int index = 0; index < SITES.size(); index++) {
      String id = SITES.get(index).file().building().id();
      Simulator simulator = simulators.get(index);
      agents.execute(
          () ->
              send(
                  simulator.frames(began).iterator(),
                  began,
                  FramePublisher.to(kafkaAddress, id, LOG::warn)));
    }
    agents.execute(() -> addPast(kafkaAddress, began));
  }

  private static void addPast(String kafkaAddress, Instant now) {
    try (HistoryImport imports = new HistoryImport(new Cluster(kafkaAddress))) {
      DemoHistory.addTo(imports, CALM.file().building(), now);
    } catch (InterruptException stopped) {
      LOG.debug("The demo stopped before its history was imported");
    }
  }

  private static void send(Iterator<Frame> frames, Instant began, FramePublisher publisher) {
    try (publisher) {
      Playback.play(frames, Nanos.of(began), 1, publisher);
    } catch (InterruptedException | InterruptException stopped) {
      LOG.debug("An agent has stopped");
    }
  }

  @Override
  public void close() throws InterruptedException {
    agents.shutdownNow();
    agents.awaitTermination(10, TimeUnit.SECONDS);
  }
}
