package org.isowatch.storage.disk;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps room on the data folder's disk for what alerts need: the broker, the catalogue and the
 * outbox. Below a floor of free space the archive waits. If the disk fills even so, a reserve is
 * given up slice by slice.
 */
public final class DiskSpaceGuard implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(DiskSpaceGuard.class);
  private static final long MEGABYTE = 1_000_000;
  private static final Duration LOOK_EVERY = Duration.ofMillis(200);
  private static final int SLICES = 8;

  /** Another program that is still filling the disk must not be handed the whole reserve. */
  private static final Duration BETWEEN_SLICES = Duration.ofSeconds(5);

  private final Path root;
  private final IntSupplier buildings;
  private final DiskReserve reserve;
  private final long total;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "isowatch-disk"));
  private long nextSlice = System.nanoTime();
  private volatile boolean full;

  private DiskSpaceGuard(Path root, Path reserveFile, IntSupplier buildings) {
    this.root = root;
    this.buildings = buildings;
    this.reserve = new DiskReserve(reserveFile);
    this.total = root.toFile().getTotalSpace();
  }

  /** Has made room, if need be, by the time it returns. */
  @SuppressWarnings("FutureReturnValueIgnored")
  // The task throws nothing.
  public static DiskSpaceGuard start(Path root, Path reserveFile, IntSupplier buildings) {
    DiskSpaceGuard guard = new DiskSpaceGuard(root, reserveFile, buildings);
    // Some network file systems tell no size.
    if (guard.total > 0) {
      guard.look();
      guard.timer.scheduleWithFixedDelay(
          guard::look, 0, LOOK_EVERY.toMillis(), TimeUnit.MILLISECONDS);
    }
    return guard;
  }

  /** Bytes, by name: free, size, floor and reserve. */
  public Map<String, Supplier<Number>> gauges() {
    return Map.of(
        "free", this::free, "size", () -> total, "floor", this::floor, "reserve", reserve::size);
  }

  private long free() {
    return root.toFile().getUsableSpace();
  }

  /** The broker lets old frames go in lumps of 128 MB a building, and grows in between. */
  private long floor() {
    return Math.min(total / 20, (256 + 128L * buildings.getAsInt()) * MEGABYTE);
  }

  private long fullReserve() {
    return Math.min(total / 20, (128 + 4L * buildings.getAsInt()) * MEGABYTE);
  }

  private long slice() {
    return fullReserve() / SLICES;
  }

  private void look() {
    long free = free();
    if (free < slice() / 2 && System.nanoTime() - nextSlice >= 0) {
      makeRoom();
      nextSlice = System.nanoTime() + BETWEEN_SLICES.toNanos();
    }
    if (!full && free < floor()) {
      full = true;
      LOG.error("{}: {}", root, description());
    } else if (free > floor() + floor() / 4) {
      if (full) {
        LOG.warn("{}: the disk has room again, and the archive catches up.", root);
      }
      full = false;
      long lacking = Math.min(fullReserve() - reserve.size(), 32 * MEGABYTE);
      if (lacking > 0 && free - lacking > floor() + floor() / 4) {
        reserve.grow(lacking);
      }
    }
  }

  /** Frees a slice of the reserve, unless that much is free. */
  public void makeRoom() {
    if (free() < slice()) {
      reserve.release(slice());
    }
  }

  public boolean isFull() {
    return full;
  }

  public Optional<String> problem() {
    return full ? Optional.of("disk: " + description()) : Optional.empty();
  }

  private String description() {
    return "the disk is full, with %s MB free and %s MB in reserve. Live alerts go on while that lasts; the archive and late data wait until %s MB are free. Free some space."
        .formatted(
            free() / MEGABYTE, reserve.size() / MEGABYTE, (floor() + floor() / 4) / MEGABYTE);
  }

  @Override
  public void close() throws InterruptedException {
    timer.shutdown();
    timer.awaitTermination(5, TimeUnit.SECONDS);
  }
}
