package org.isowatch.core.building.file;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isowatch.core.building.Site;
import org.isowatch.core.design.DesignSpectrum;
import org.isowatch.core.design.ElasticSpectrum;
import org.isowatch.core.design.Snip2006;
import org.isowatch.core.design.Soil;
import org.isowatch.core.design.TabulatedSpectrum;
import org.isowatch.core.unit.Dimension;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;

/** Reads {@code site}: the code's own spectrum, or a table from another code. */
final class SiteSection {
  private SiteSection() {}

  static Site read(YamlValue value) {
    YamlMapping site =
        value.mapping("ag", "soil", "soil_factor", "spectrum_factor", "spectrum", "snip_2006");
    boolean onlyEarlierCode = site.has("snip_2006") && site.values().size() == 1;
    return new Site(
        onlyEarlierCode ? null : spectrum(site),
        site.find("snip_2006").map(SiteSection::seismicCoefficient).orElse(null),
        !site.has("ag") || site.has("spectrum_factor"));
  }

  private static double seismicCoefficient(YamlValue value) {
    YamlMapping code = value.mapping("cv", "intensity", "shear_wave_velocity");
    if (code.has("cv")) {
      code.refuse("beside 'cv'", "intensity", "shear_wave_velocity");
      return code.get("cv").number(0.01, 3);
    }
    int intensity = Integer.parseInt(code.get("intensity").oneOf(List.of("7", "8", "9")));
    return Snip2006.seismicCoefficient(
        intensity, code.get("shear_wave_velocity").positive(Dimension.VELOCITY));
  }

  private static DesignSpectrum spectrum(YamlMapping site) {
    double factor = site.getOr("spectrum_factor", each -> each.number(0.1, 10), 1.0);
    if (site.has("spectrum")) {
      site.refuse("beside a 'spectrum' table", "ag", "soil", "soil_factor");
      return table(site.get("spectrum"), factor);
    }
    double ground = site.get("ag").quantity(0.005, 3, Unit.G);
    Soil soil =
        Soil.valueOf(site.get("soil").oneOf(Stream.of(Soil.values()).map(Soil::name).toList()));
    double soilFactor = site.getOr("soil_factor", each -> each.number(0.5, 5), 1.0);
    return new ElasticSpectrum(ground * soilFactor * factor, soil);
  }

  private static TabulatedSpectrum table(YamlValue value, double factor) {
    List<TabulatedSpectrum.Row> rows = new ArrayList<>();
    for (YamlValue entry : value.list()) {
      List<YamlValue> pair = entry.pair("period", "acceleration");
      double period = pair.get(0).quantity(0, 100, Unit.SECOND);
      if (!rows.isEmpty() && period <= rows.get(rows.size() - 1).period()) {
        throw entry.mistake("the spectrum's periods must rise. Sort the rows by period.");
      }
      rows.add(
          new TabulatedSpectrum.Row(period, factor * pair.get(1).positive(Dimension.ACCELERATION)));
    }
    if (rows.size() < 2) {
      throw value.mistake("a spectrum needs at least two rows, each like '- [0.5 s, 1.1 g]'.");
    }
    return new TabulatedSpectrum(rows);
  }
}
