package org.isowatch.core.reading;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.isowatch.core.building.Severity;
import org.isowatch.core.text.Language;
import org.isowatch.core.unit.Unit;

/**
 * A peak value against its limit, both SI.
 *
 * @param where the layer, level or storeys
 * @param value NaN when nothing could be measured
 * @param atLeast true when data was lost, so that the true peak may be higher
 */
public record Check(
    CheckKind name, String where, double value, double limit, Severity level, boolean atLeast) {

  @JsonProperty
  public double ratio() {
    return value / limit;
  }

  @JsonProperty
  public String unit() {
    return name.siUnit();
  }

  @JsonProperty
  public String clause() {
    return name.clause();
  }

  /** Of each kind of check that has a value, the one nearest its limit; worst first. */
  public static List<Check> worstOfEachKind(Collection<Check> checks) {
    Set<CheckKind> seen = EnumSet.noneOf(CheckKind.class);
    List<Check> known = new ArrayList<>(checks);
    known.removeIf(check -> Double.isNaN(check.value()));
    // Stiffness has a tolerance, not a limit: it is no news until it is outside, and then no worse
    // than a warning.
    known.sort(
        Comparator.comparing(Check::level)
            .thenComparing(check -> check.name != CheckKind.STIFFNESS)
            .thenComparingDouble(Check::ratio)
            .reversed());
    return known.stream().filter(check -> seen.add(check.name())).toList();
  }

  /** The check as a sentence. */
  public String describe(Language language) {
    Unit shown = name.displayUnit();
    String amount = language.quantity(value, shown);
    return language.say(
        "check." + name,
        where,
        atLeast ? language.say("at-least", amount) : amount,
        language.quantity(ratio(), Unit.PER_CENT),
        language.quantity(limit, shown));
  }
}
