package org.isowatch.ingest.agent;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.waveform.FrameTopic;
import org.isowatch.ingest.source.Source;
import org.isowatch.ingest.spool.Spool;
import org.isowatch.ingest.spool.SpoolFolder;

/** The edge agent: reads a building's recorders, spools what they send, and passes it to Kafka. */
public final class Agent implements AutoCloseable {
  /** At most this much of what no source can repeat is lost with the power. */
  private static final Duration SYNC_EVERY = Duration.ofSeconds(1);

  private static final Duration STOP_TIMEOUT = Duration.ofSeconds(3);

  private final AgentFile file;
  private final AgentContext context;
  private final List<SourceRunner> runners;
  private final List<Thread> threads = new ArrayList<>();

  private Agent(AgentFile file, AgentContext context) {
    this.file = file;
    this.context = context;
    this.runners =
        file.sources().stream().map(source -> new SourceRunner(source, context)).toList();
  }

  /**
   * Starts an agent without waiting for its sources or its broker.
   *
   * @param notes hears of each change that a technician would want in a log, from any thread
   * @throws InputException if the file has a mistake, or the spool cannot be used
   */
  public static Agent start(Path configuration, Consumer<String> notes) {
    AgentFile file = AgentFile.read(configuration, System.getenv());
    String topic = FrameTopic.of(file.building().id());
    BrokerLink.Connector kafka = () -> KafkaLink.connect(file.broker(), file.properties(), topic);
    return start(file, kafka, Source.FRESH, notes);
  }

  static Agent start(
      AgentFile file, BrokerLink.Connector connector, Duration freshFor, Consumer<String> notes) {
    TroubleRegistry troubles = new TroubleRegistry(notes);
    SpoolFolder folder = SpoolFolder.open(file.spool(), file.building().id());
    Spool spool = Spool.open(folder, file.spoolLimit(), troubles::raise);
    ChannelConverter sensors = new ChannelConverter(file.building(), file.inventory());
    SendQueue queue = new SendQueue(freshFor);
    AgentContext context =
        new AgentContext(sensors, folder, spool, queue, troubles, new StopSignal(), notes);
    Agent agent = new Agent(file, context);
    notes.accept(
        "Agent %s of %s starts with %s MB in its spool."
            .formatted(file.name(), file.building().id(), Decimals.format(spool.bytes() / 1e6, 3)));
    agent.run("uplink", new Uplink(connector, file.broker(), context, agent::health));
    agent.run("sync", agent::keepSyncing);
    agent.runners.forEach(runner -> agent.run(runner.source.name(), runner));
    return agent;
  }

  private void run(String name, Runnable work) {
    Thread thread = new Thread(work, "agent " + name);
    thread.setDaemon(true);
    threads.add(thread);
    thread.start();
  }

  private void keepSyncing() {
    while (context.signal().pause(SYNC_EVERY)) {
      context.spool().sync();
    }
  }

  AgentHealth health() {
    Instant now = Instant.now();
    List<AgentHealth.Trouble> troubles = new ArrayList<>(context.troubles().list(now));
    runners.forEach(runner -> runner.status.trouble().ifPresent(troubles::add));
    List<AgentHealth.Source> sources =
        runners.stream()
            .filter(runner -> !runner.source.isAuxiliary())
            .map(runner -> runner.status.report())
            .toList();
    String building = file.building().id();
    long spooled = context.spool().bytes();
    long backlog = context.spool().backlogBytes();
    return new AgentHealth(
        building, file.name(), now, spooled, file.spoolLimit(), backlog, sources, troubles);
  }

  /** Stops within seconds. What the broker does not have stays in the spool. */
  @Override
  public void close() throws IOException {
    context.signal().stop();
    long deadline = System.nanoTime() + STOP_TIMEOUT.toNanos();
    try {
      for (Thread thread : threads) {
        TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    context.spool().close();
    context.folder().close();
  }
}
