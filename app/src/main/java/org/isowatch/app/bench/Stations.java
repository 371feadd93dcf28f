package org.isowatch.app.bench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.common.compress.Compression;
import org.apache.kafka.common.message.ProduceRequestData;
import org.apache.kafka.common.protocol.ApiKeys;
import org.apache.kafka.common.record.internal.MemoryRecords;
import org.apache.kafka.common.record.internal.SimpleRecord;
import org.apache.kafka.common.requests.ProduceRequest;
import org.apache.kafka.common.requests.RequestHeader;
import org.isowatch.core.input.InputException;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.FrameTopic;
import org.isowatch.core.waveform.Nanos;
import org.jspecify.annotations.Nullable;

/**
 * Sends a fleet's frames at real speed. The broker sees what it would of edge agents: a connection
 * for each station, and a compressed request for each frame. The requests are written by one
 * thread, as a Kafka producer for each station would take a good part of the machine that is
 * measured.
 */
final class Stations implements AutoCloseable {
  /** The last version that names its topic; later ones give its id. */
  private static final short PRODUCE_VERSION = 12;

  private static final Compression GZIP = Compression.gzip().level(1).build();
  private static final int FRAMES_BETWEEN_READS = 20;

  private final SimulatedFleet fleet;
  private final List<Socket> sockets = new ArrayList<>();
  private final Thread thread = new Thread(this::run, "bench-stations");
  private int firstFrame;
  private long sent;
  private @Nullable IOException failure;
  private volatile boolean stopping;
  private volatile long began;
  private volatile long sentUntil;

  Stations(SimulatedFleet fleet) {
    this.fleet = fleet;
    thread.setDaemon(true);
  }

  /**
   * Connects to the broker's port on loopback, and sends so many seconds of quiet first. Returns
   * the time after them, from which the run's times count.
   */
  Instant start(int port, int warmUp) throws IOException {
    for (int building = 0; building < fleet.buildings(); building++) {
      Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
      sockets.add(socket);
      socket.setTcpNoDelay(true);
    }
    Instant start = Instant.now().truncatedTo(ChronoUnit.SECONDS).plusSeconds(1L + warmUp);
    firstFrame = (int) (-warmUp * Nanos.PER_SECOND / Frame.LENGTH);
    began = Nanos.of(start);
    thread.start();
    return start;
  }

  private void run() {
    try {
      for (int frame = firstFrame; !stopping; frame++) {
        for (int first = 0; first < fleet.records().size(); first++) {
          send(frame, first);
        }
        sentUntil = frame * Frame.LENGTH;
      }
    } catch (IOException broken) {
      failure = broken;
    }
  }

  /** Sends a frame of each building that shakes as the first one does. */
  private void send(int frame, int first) throws IOException {
    SimulatedRecord record = fleet.recordAt(first);
    MemoryRecords records =
        MemoryRecords.withRecords(GZIP, new SimpleRecord(record.encoded(frame, began)));
    long due = began + record.endOf(frame);
    for (long left = due - now(); left > 0; left = due - now()) {
      LockSupport.parkNanos(left);
    }
    for (int building = first; building < sockets.size(); building += fleet.records().size()) {
      Socket socket = sockets.get(building);
      String topic = FrameTopic.of(SimulatedFleet.idOf(building));
      socket.getOutputStream().write(request(topic, records, frame));
      sent++;
      // The answers are not looked at: a frame that was refused shows as one not processed.
      if ((frame + building) % FRAMES_BETWEEN_READS == 0) {
        socket.getInputStream().skipNBytes(socket.getInputStream().available());
      }
    }
  }

  private static byte[] request(String topic, MemoryRecords records, int number) {
    ProduceRequestData data = new ProduceRequestData().setAcks((short) -1).setTimeoutMs(30_000);
    var partitions = List.of(new ProduceRequestData.PartitionProduceData().setRecords(records));
    data.topicData()
        .add(new ProduceRequestData.TopicProduceData().setName(topic).setPartitionData(partitions));
    RequestHeader header = new RequestHeader(ApiKeys.PRODUCE, PRODUCE_VERSION, "bench", number);
    ByteBuffer body = new ProduceRequest(data, PRODUCE_VERSION).serializeWithHeader(header);
    int size = body.remaining();
    return ByteBuffer.allocate(Integer.BYTES + size).putInt(size).put(body).array();
  }

  private static long now() {
    return Nanos.of(Instant.now());
  }

  /** Every station has sent its samples up to this time of the run. */
  long sentUntil() {
    return sentUntil;
  }

  /** Seconds by which the sending itself is late. */
  double lag() {
    return Math.max(0, Nanos.toSeconds(now() - began - sentUntil - 3 * Frame.LENGTH));
  }

  /** Returns how many frames were sent in all. */
  long stop() throws InterruptedException {
    stopping = true;
    thread.join();
    if (failure != null) {
      throw new InputException(
          "the broker has dropped a station: " + failure.getMessage() + ". Try fewer buildings.",
          failure);
    }
    return sent;
  }

  @Override
  public void close() throws IOException {
    stopping = true;
    for (Socket socket : sockets) {
      socket.close();
    }
  }
}
