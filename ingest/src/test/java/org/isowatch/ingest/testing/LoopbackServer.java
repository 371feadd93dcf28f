package org.isowatch.ingest.testing;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** A TCP port on loopback that serves each client on a thread of its own. */
public final class LoopbackServer implements AutoCloseable {
  /** Work on a socket, which ends when either side closes. */
  public interface SocketTask {
    void run() throws IOException, InterruptedException;
  }

  private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final Set<Socket> clients = ConcurrentHashMap.newKeySet();

  public LoopbackServer(Function<Socket, SocketTask> service) throws IOException {
    inBackground(
        server,
        () -> {
          while (true) {
            Socket client = server.accept();
            client.setTcpNoDelay(true);
            clients.add(client);
            inBackground(client, service.apply(client));
          }
        });
  }

  public static void inBackground(Closeable socket, SocketTask task) {
    Thread thread =
        new Thread(
            () -> {
              try (socket) {
                task.run();
              } catch (IOException | InterruptedException ended) {
                // The other side has gone, which is how every task ends.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  /** A port that was free a moment ago, for TCP and most likely for UDP. */
  public static int freePort() throws IOException {
    try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return probe.getLocalPort();
    }
  }

  public int port() {
    return server.getLocalPort();
  }

  public String address() {
    return "127.0.0.1:" + port();
  }

  public void dropClients() throws IOException {
    for (Socket client : List.copyOf(clients)) {
      client.close();
      clients.remove(client);
    }
  }

  @Override
  public void close() throws IOException {
    server.close();
    dropClients();
  }
}
