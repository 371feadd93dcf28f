package org.isowatch.app;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.isowatch.app.runtime.Component;
import org.isowatch.app.service.BuildingSources;
import org.isowatch.app.service.Service;
import org.isowatch.app.service.ServiceConfig;
import org.isowatch.app.service.ServiceOptions;
import org.isowatch.ingest.agent.ClientProperties;

/**
 * The whole service with its real broker, inside this JVM, which has loaded and compiled its code
 * already. A test that kills the service or reads its log needs a {@link ServeProcess}.
 */
final class InProcessService extends LoopbackService {
  private final Path data;
  private final Path buildings;
  private Service service;

  InProcessService(Path folder, Path buildings) {
    this.data = folder.resolve("data");
    this.buildings = buildings;
  }

  void start() throws InterruptedException {
    BuildingSources sources = BuildingSources.open(List.of(buildings), data);
    service =
        Service.start(
            new ServiceOptions(
                sources.files(),
                data,
                port,
                kafkaPort,
                null,
                EnumSet.allOf(Component.class),
                address.getHost(),
                ServiceConfig.NONE,
                sources,
                null,
                ClientProperties.NONE));
    IdenticalBuildings.PATIENTLY.ignoreExceptions().until(() -> api.status("/health") == 200);
  }

  void stop() {
    service.close();
  }

  @Override
  public void close() {
    if (service != null) {
      stop();
    }
  }
}
