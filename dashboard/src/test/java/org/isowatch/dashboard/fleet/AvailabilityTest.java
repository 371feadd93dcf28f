package org.isowatch.dashboard.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Messages;
import org.isowatch.storage.catalogue.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AvailabilityTest {
  @Test
  void silenceAndFaultsCountAgainstTheStationAndTheChannel(@TempDir Path folder) {
    try (Catalogue catalogue = Catalogue.open(folder.resolve("catalogue.sqlite"))) {
      Availability availability = new Availability(catalogue.availability());
      assertThat(availability.of(Clinic.BUILDING, Messages.at(0)).lastDay()).isNaN();
      for (int second = 0; second < 3600; second++) {
        availability.count(
            second < 900
                ? Messages.atRest(second, new SensorFault("GX", SensorFault.Kind.DEAD))
                : Messages.atRest(second));
      }

      Availability.Shares shares = availability.of(Clinic.BUILDING, Messages.at(7199));

      assertThat(shares.lastDay()).isCloseTo(0.5, within(0.001));
      assertThat(shares.channels().get(0).lastMonth()).isCloseTo(0.375, within(0.001));
      assertThat(shares.channels().get(1).lastMonth()).isCloseTo(0.5, within(0.001));
      assertThat(shares.hours().subList(45, 48))
          .extracting(Availability.Hour::share)
          .containsExactly(Double.NaN, 1.0, 0.0);
    }
  }

  @Test
  void eachSpikeIsCountedOnceAndCostsNoAvailability(@TempDir Path folder) {
    try (Catalogue catalogue = Catalogue.open(folder.resolve("catalogue.sqlite"))) {
      Availability availability = new Availability(catalogue.availability());
      // Three spikes on each of two days, each of which shows in three readings.
      for (int start : new int[] {0, 2 * 86_400}) {
        for (int second = 0; second < 60; second++) {
          availability.count(
              second % 20 < 3
                  ? Messages.atRest(start + second, new SensorFault("GX", SensorFault.Kind.SPIKE))
                  : Messages.atRest(start + second));
        }
      }

      List<Availability.Channel> channels =
          availability.of(Clinic.BUILDING, Messages.at(2 * 86_400 + 60)).channels();

      assertThat(channels.get(0).mended())
          .isEqualTo(new Availability.Mended(Map.of("spike", 3), Map.of("spike", 6)));
      assertThat(channels.get(1).mended().lastMonth()).isEmpty();
      assertThat(channels.get(0).lastDay()).isEqualTo(channels.get(1).lastDay());
    }
  }
}
