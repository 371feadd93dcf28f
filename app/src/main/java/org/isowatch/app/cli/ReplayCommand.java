package org.isowatch.app.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.FrameRecords;
import org.isowatch.core.building.Building;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.input.InputException;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.FrameTopic;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.ingest.agent.FramePublisher;
import org.isowatch.ingest.agent.Playback;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "replay",
    description = "Send a record through the agent, and exit once the broker has it all.",
    sortOptions = false)
final class ReplayCommand extends Subcommand {
  /** Left between an earlier replay that ran ahead of the clock and this one. */
  private static final Duration PAUSE = Duration.ofMinutes(1);

  /** A topic's newest frame that is further ahead than this has a wrong clock, and is ignored. */
  private static final Duration FURTHEST_AHEAD = Duration.ofDays(1);

  /** Records to look through for that frame, as agents' reports may follow it. */
  private static final int TAIL = 100;

  @Mixin BuildingOption buildingFile;

  @Parameters(arity = "1..*", paramLabel = "RECORD", description = "Files or folders.")
  List<Path> records;

  @Option(
      names = "--kafka",
      required = true,
      paramLabel = "HOST:PORT",
      description = "The broker. If it is down, replay waits for it.")
  String kafka;

  @Mixin KafkaConfigOption kafkaConfig;

  @Option(
      names = "--speed",
      paramLabel = "N|max",
      description = "Times real speed (default: ${DEFAULT-VALUE}).")
  String speed = "1";

  @Option(
      names = "--backlog",
      description =
          "The record fills an earlier gap: archive and assess it, without monitoring it live.")
  boolean backlog;

  @Option(
      names = "--drill",
      description =
          "A drill: it starts now, is marked everywhere, and stays out of the building's history.")
  boolean drill;

  @Mixin RecordOptions options;

  @Override
  void run() throws InterruptedException {
    double factor = speedFactor();
    if (drill && backlog) {
      throw new InputException("--drill and --backlog exclude each other: backlog is real data.");
    }
    Building building = buildingFile.read().building();
    Recording recording = options.readFor(building, records, this::remark);
    if (backlog && !recording.dated()) {
      throw new InputException(
          records.get(0) + ": --backlog needs a record with dates, to know which gap it fills.");
    }
    try (FramePublisher publisher =
        FramePublisher.to(kafka, kafkaConfig.propertiesFor(kafka), building.id(), this::remark)) {
      publisher.awaitBroker();
      Recording dated =
          recording.dated() && !drill ? recording : recording.startingAt(firstFreeTime(building));
      if (backlog) {
        dated.frames(Frame.LENGTH).forEach(publisher::sendBacklog);
        publisher.flush();
      } else {
        publisher.markAs(drill ? FrameTopic.DRILL_HEADER : FrameTopic.REPLAY_HEADER);
        Playback.play(dated.frames(Frame.LENGTH).iterator(), dated.start(), factor, publisher);
      }
      String seconds = Decimals.format(Nanos.toSeconds(dated.end() - dated.start()), 4);
      Instant start = Nanos.toInstant(dated.start());
      println("Sent %s s of %s, starting %s.".formatted(seconds, building.id(), start));
    }
  }

  private double speedFactor() {
    if (speed.equalsIgnoreCase("max")) {
      return Double.POSITIVE_INFINITY;
    }
    double factor = Decimals.parse(speed).orElse(0);
    if (!(factor > 0)) {
      throw new InputException(
          "--speed must be a number above zero, or 'max', not '" + speed + "'");
    }
    return factor;
  }

  /** Now; or later, if a fast replay has used this time already and this one would pass for it. */
  private Instant firstFreeTime(Building building) {
    List<Instant> newest = new ArrayList<>();
    try {
      new Cluster(kafka, kafkaConfig.propertiesFor(kafka))
          .readTail(
              FrameTopic.of(building.id()),
              TAIL,
              record -> {
                if (!FrameRecords.isHealth(record) && FrameRecords.isDrill(record) == drill) {
                  newest.add(Nanos.toInstant(FrameRecords.in(record).lastSampleTime()));
                }
              });
    } catch (AuthorizationException writeOnly) {
      // A station's login may not read.
    } catch (KafkaException | InputException unreadable) {
      String reason = unreadable.getMessage();
      remark("Could not read the topic's last frame (" + reason + "), so the record starts now.");
    }
    Instant now = Instant.now();
    return newest.stream()
        .filter(time -> time.isAfter(now) && time.isBefore(now.plus(FURTHEST_AHEAD)))
        .map(time -> time.plus(PAUSE))
        .max(Comparator.naturalOrder())
        .orElse(now)
        .truncatedTo(ChronoUnit.MILLIS);
  }
}
