package org.isowatch.ingest.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/** A SeedLink server of one station, KR.HOSP, on loopback, which can be told to misbehave. */
public final class SeedLinkServer implements AutoCloseable {
  /** Every command that any client sent. */
  public final List<String> commands = new CopyOnWriteArrayList<>();

  /** While set, it accepts connections and sends nothing on any. */
  public final AtomicBoolean silent = new AtomicBoolean();

  /** While set, it closes each new connection at once. */
  public final AtomicBoolean refusing = new AtomicBoolean();

  /** While set, a client that resumes gets only answers to INFO. */
  public final AtomicBoolean holdingBacklog = new AtomicBoolean();

  /** Once set, the next packet is cut after this many bytes, and its connection closed. */
  public final AtomicInteger cutNextPacketAt = new AtomicInteger();

  /** How many records before the one that was asked for are sent again. */
  public final AtomicInteger repeatOnResume = new AtomicInteger();

  /** Bytes in one write. */
  public final AtomicInteger writeSize = new AtomicInteger(Integer.MAX_VALUE);

  private final int newestVersion;
  private final long firstSequence;
  private final List<byte[]> ring = Collections.synchronizedList(new ArrayList<>());
  private final AtomicInteger streams = new AtomicInteger();
  private final LoopbackServer listener;
  private volatile int oldest;

  public SeedLinkServer(int newestVersion, long firstSequence) throws IOException {
    this.newestVersion = newestVersion;
    this.firstSequence = firstSequence;
    this.listener = new LoopbackServer(socket -> new Client(socket)::serve);
  }

  public String address() {
    return listener.address();
  }

  public void record(List<byte[]> records) {
    ring.addAll(records);
  }

  /** Makes the first records unavailable, as a ring that has moved on does. */
  public void forgetBefore(int index) {
    oldest = index;
  }

  /** Returns once so many handshakes have been completed since the start. */
  public void awaitStreams(int count) {
    await()
        .atMost(Duration.ofMinutes(1))
        .pollInterval(Duration.ofMillis(20))
        .until(() -> streams.get() >= count);
  }

  public void dropClients() throws IOException {
    listener.dropClients();
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }

  private final class Client {
    private final Socket socket;
    private int version = 3;
    private int next = -1;
    private boolean resumed;

    Client(Socket socket) {
      this.socket = socket;
    }

    void serve() throws IOException {
      BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
      for (String line = refusing.get() ? null : in.readLine();
          line != null;
          line = in.readLine()) {
        commands.add(line);
        if (line.equals("END")) {
          streams.incrementAndGet();
          LoopbackServer.inBackground(socket, this::stream);
        } else if (line.equals("INFO ID")) {
          write(SeedPackets.info(version));
        } else {
          write((answer(line) + "\r\n").getBytes(UTF_8));
        }
      }
    }

    private String answer(String line) {
      String number =
          version == 3
              ? "[0-9A-F]{6}( \\d{4}(,\\d\\d){5})?"
              : "\\d+( \\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z)?";
      if (line.equals("HELLO")) {
        return (newestVersion == 3
                ? "SeedLink v3.1 (test)"
                : "SeedLink v4.0 (test/1) :: SLPROTO:3.1 SLPROTO:4.0")
            + "\r\nSimulated station";
      } else if (line.equals("SLPROTO 4.0") && newestVersion == 4) {
        version = 4;
      } else if (line.equals("DATA")) {
        next = ring.size();
      } else if (line.matches("DATA " + number)) {
        resumeAt(line.split(" ", -1)[1]);
      } else if (!line.matches(
          version == 3
              ? "STATION HOSP KR|SELECT [A-Z?]{3}"
              : "STATION KR_HOSP|SELECT \\*(_[A-Z?]){3}")) {
        return version == 3 ? "ERROR" : "ERROR ARGUMENTS not known here";
      }
      return "OK";
    }

    private void resumeAt(String number) {
      long index =
          version == 3
              ? (Long.parseLong(number, 16) - firstSequence) & 0xFFFFFF
              : Long.parseUnsignedLong(number) - firstSequence;
      resumed = true;
      next =
          index < 0 || index > ring.size()
              ? ring.size()
              : Math.max(oldest, (int) index - repeatOnResume.get());
    }

    private void stream() throws IOException, InterruptedException {
      while (!socket.isClosed()) {
        if (next >= ring.size() || silent.get() || (resumed && holdingBacklog.get())) {
          Thread.sleep(2);
          continue;
        }
        byte[] packet = SeedPackets.data(version, firstSequence + next, ring.get(next));
        next++;
        int cut = cutNextPacketAt.getAndSet(0);
        write(cut > 0 ? Arrays.copyOf(packet, cut) : packet);
        if (cut > 0) {
          return;
        }
      }
    }

    private synchronized void write(byte[] bytes) throws IOException {
      int size = Math.min(bytes.length, writeSize.get());
      for (int from = 0; from < bytes.length && !silent.get(); from += size) {
        socket.getOutputStream().write(bytes, from, Math.min(size, bytes.length - from));
      }
    }
  }
}
