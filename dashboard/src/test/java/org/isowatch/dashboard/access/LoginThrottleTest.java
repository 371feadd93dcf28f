package org.isowatch.dashboard.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoginThrottleTest {
  private static final Instant START = Instant.parse("2026-03-01T09:00:00Z");

  private final LoginThrottle throttle = new LoginThrottle();

  @Test
  void fiveTriesAreFreeAndTheWaitThenDoublesUpToAMinute() {
    Instant now = START;
    List<Long> waits = new ArrayList<>();
    for (int guess = 0; guess < 11; guess++) {
      Duration wait = throttle.admit("stranger", "duty", now);
      waits.add(wait.toSeconds());
      if (!wait.isZero()) {
        now = now.plus(wait);
        assertThat(throttle.admit("stranger", "duty", now)).isZero();
      }
    }
    assertThat(waits).containsExactly(0L, 0L, 0L, 0L, 0L, 5L, 10L, 20L, 40L, 60L, 60L);
  }

  @Test
  void manyStrangersGetOneTryEachAndDoNotLockTheUserOut() {
    IntStream.range(0, 100).forEach(each -> throttle.admit("stranger-" + each, "duty", START));
    assertThat(throttle.admit("stranger-99", "duty", START)).isPositive();
    assertThat(throttle.admit("desk", "duty", START)).isZero();
  }

  @Test
  void oneSourceCannotTryEveryName() {
    IntStream.range(0, 20).forEach(each -> throttle.admit("stranger", "name-" + each, START));
    assertThat(throttle.admit("stranger", "another", START)).isPositive();
  }

  @Test
  void ownLoginDoesNotPayForGuessesAtAnotherName() {
    IntStream.range(0, 5).forEach(each -> throttle.admit("desk", "admin", START));
    assertThat(throttle.admit("desk", "viewer", START)).isZero();
    throttle.succeeded("desk", "viewer");
    assertThat(throttle.admit("desk", "admin", START)).isPositive();
  }

  @Test
  void rightPasswordsAreNeverThrottled() {
    for (int login = 0; login < 100; login++) {
      assertThat(throttle.admit("desk", "duty", START)).isZero();
      throttle.succeeded("desk", "duty");
    }
  }

  @Test
  void clockSetBackLocksNobodyOut() {
    IntStream.range(0, 5).forEach(each -> throttle.admit("desk", "duty", START));
    assertThat(throttle.admit("desk", "duty", START.minus(Duration.ofHours(6)))).isZero();
  }
}
