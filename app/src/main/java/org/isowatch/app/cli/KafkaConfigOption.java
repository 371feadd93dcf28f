package org.isowatch.app.cli;

import java.nio.file.Path;
import org.isowatch.core.input.InputException;
import org.isowatch.ingest.agent.ClientProperties;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --kafka-config} option of the commands that reach a broker. */
final class KafkaConfigOption {
  @Option(
      names = "--kafka-config",
      paramLabel = "FILE",
      description = "Kafka client properties for --kafka, such as those for TLS and a login.")
  @Nullable Path file;

  /** The properties for the broker that {@code --kafka} names, if it names one. */
  ClientProperties propertiesFor(@Nullable String kafka) {
    if (file != null && kafka == null) {
      throw new InputException("--kafka-config applies only together with --kafka.");
    }
    return file == null ? ClientProperties.NONE : ClientProperties.read(file);
  }
}
