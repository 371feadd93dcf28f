package org.isowatch.alerts.delivery;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Wakes one thread. A signal that comes before it waits is not lost. */
final class WakeSignal {
  private final Semaphore wakeUps = new Semaphore(0);

  void wake() {
    wakeUps.release();
  }

  void await(Duration longest) throws InterruptedException {
    if (wakeUps.tryAcquire(longest.toMillis(), TimeUnit.MILLISECONDS)) {
      wakeUps.drainPermits();
    }
  }
}
