package org.isowatch.app.service;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.isowatch.app.runtime.Component;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.ingest.agent.ClientProperties;
import org.isowatch.storage.series.InfluxAddress;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link Service} is to run.
 *
 * @param port of the dashboard; 0 for any
 * @param kafkaPort of the embedded broker; 0 for any
 * @param kafka HOST:PORT of a cluster to use instead
 * @param host the address on which the dashboard listens
 * @param sources of the buildings, to be watched for changes
 * @param influx where the dashboard's time series go, if not into the data folder
 * @param kafkaProperties for the clients of {@code kafka}
 */
public record ServiceOptions(
    List<BuildingFile> buildings,
    Path data,
    int port,
    int kafkaPort,
    @Nullable String kafka,
    Set<Component> components,
    String host,
    ServiceConfig config,
    @Nullable BuildingSources sources,
    @Nullable InfluxAddress influx,
    ClientProperties kafkaProperties) {

  /** All components and an embedded broker on loopback, with buildings that never change. */
  public static ServiceOptions onLoopback(List<BuildingFile> buildings, Path data, int port) {
    return new ServiceOptions(
        buildings,
        data,
        port,
        0,
        null,
        EnumSet.allOf(Component.class),
        "127.0.0.1",
        ServiceConfig.NONE,
        null,
        null,
        ClientProperties.NONE);
  }

  boolean runs(Component component) {
    return components.contains(component);
  }
}
