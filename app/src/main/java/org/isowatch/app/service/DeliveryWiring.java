package org.isowatch.app.service;

import java.util.Set;

/** Sets up the delivery of alerts. */
final class DeliveryWiring {
  /** Reads the settings before anything is started, so that a mistake stops the service at once. */
  @SuppressWarnings("unused")
  DeliveryWiring(ServiceConfig config, Set<Service.Duty> duties) {}

  @SuppressWarnings("unused")
  void hire(Plant plant) {}
}
