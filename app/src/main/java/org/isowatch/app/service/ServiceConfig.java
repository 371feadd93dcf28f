package org.isowatch.app.service;

import java.net.URI;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.isowatch.core.input.InputFiles;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;
import org.isowatch.dashboard.report.Provenance;
import org.jspecify.annotations.Nullable;

/**
 * The file of {@code serve --config}. Each section is read by the part that it sets up.
 *
 * @param publicUrl at which users reach the dashboard, ending in a slash
 * @param organisation that issues the reports
 */
public record ServiceConfig(
    @Nullable URI publicUrl,
    @Nullable YamlValue web,
    @Nullable YamlValue delivery,
    @Nullable YamlValue retention,
    @Nullable YamlValue stations,
    @Nullable YamlValue metrics,
    @Nullable String organisation,
    @Nullable YamlValue origins) {
  public static final ServiceConfig NONE = new ServiceConfig(null, null, null, null);

  /** With no source of earthquakes' origins. */
  public ServiceConfig(
      @Nullable URI publicUrl,
      @Nullable YamlValue web,
      @Nullable YamlValue delivery,
      @Nullable YamlValue retention,
      @Nullable YamlValue stations,
      @Nullable YamlValue metrics,
      @Nullable String organisation) {
    this(publicUrl, web, delivery, retention, stations, metrics, organisation, null);
  }

  /** With no organisation named. */
  public ServiceConfig(
      @Nullable URI publicUrl,
      @Nullable YamlValue web,
      @Nullable YamlValue delivery,
      @Nullable YamlValue retention,
      @Nullable YamlValue stations,
      @Nullable YamlValue metrics) {
    this(publicUrl, web, delivery, retention, stations, metrics, null);
  }

  /** With no remote stations, and no port of its own for metrics. */
  public ServiceConfig(
      @Nullable URI publicUrl,
      @Nullable YamlValue web,
      @Nullable YamlValue delivery,
      @Nullable YamlValue retention) {
    this(publicUrl, web, delivery, retention, null, null);
  }

  public static ServiceConfig read(Path file) {
    YamlMapping root =
        YamlValue.parse(
                file.toString(),
                InputFiles.text(file),
                "Give it a section such as 'delivery', or leave out --config.")
            .mapping(
                "public_url",
                "web",
                "delivery",
                "retention",
                "stations",
                "metrics",
                "organisation",
                "origins");
    return new ServiceConfig(
        root.find("public_url").map(ServiceConfig::url).orElse(null),
        root.find("web").orElse(null),
        root.find("delivery").orElse(null),
        root.find("retention").orElse(null),
        root.find("stations").orElse(null),
        root.find("metrics").orElse(null),
        root.find("organisation").map(ServiceConfig::organisation).orElse(null),
        root.find("origins").orElse(null));
  }

  private static String organisation(YamlValue value) {
    Optional<String> fault = Provenance.faultOfOrganisation(value.text());
    if (fault.isPresent()) {
      throw value.mistake("'organisation' " + fault.get());
    }
    return value.text().strip();
  }

  private static URI url(YamlValue value) {
    if (!value
        .text()
        .matches("(?i)https?://([a-z0-9-]+(\\.[a-z0-9-]+)*|\\[[0-9a-f:]{2,39}])(:\\d{1,5})?/?")) {
      throw value.mistake(
          "'public_url' must be a scheme and a host, with no path, such as https://isowatch.example.org.");
    }
    try {
      return URI.create(value.text().toLowerCase(Locale.ROOT).replaceFirst("/?$", "/"));
    } catch (IllegalArgumentException malformed) {
      throw value.mistake("'public_url' is not a valid address.");
    }
  }
}
