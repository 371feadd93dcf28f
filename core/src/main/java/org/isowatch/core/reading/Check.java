package org.isowatch.core.reading;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.isowatch.core.building.Limit;
import org.isowatch.core.building.LimitOrigin;
import org.isowatch.core.building.Severity;
import org.isowatch.core.text.Language;
import org.isowatch.core.unit.Unit;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * A peak value against its limit, both SI.
 *
 * @param where the layer, level or storeys
 * @param value NaN when nothing could be measured
 * @param atLeast true when data was lost, so that the true peak may be higher
 * @param origin of the limit; null in what an earlier release stored
 * @param clause that sets or defines the limit; empty if none does
 * @param bearing the name of the one that reached the value, where that is known
 * @param atCentre twist is not monitored, so the layer's centre stands in for a bearing or a corner
 */
public record Check(
    CheckKind name,
    String where,
    double value,
    double limit,
    Severity level,
    boolean atLeast,
    @ApiStatus.Internal @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable LimitOrigin origin,
    String clause,
    @ApiStatus.Internal @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String bearing,
    @ApiStatus.Internal @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean atCentre) {
  /** With a limit of unknown origin. */
  public Check(
      CheckKind name, String where, double value, double limit, Severity level, boolean atLeast) {
    this(name, where, value, limit, level, atLeast, null, name.clause(), null, false);
  }

  @ApiStatus.Internal
  public Check {
    clause = clause == null ? name.clause() : clause;
  }

  @ApiStatus.Internal
  public static Check of(
      CheckKind name, String where, double value, Limit limit, Severity level, boolean atLeast) {
    LimitOrigin origin = limit.origin();
    return new Check(
        name,
        where,
        value,
        limit.value(),
        level,
        atLeast,
        origin,
        name.clauseFor(origin),
        null,
        false);
  }

  @JsonProperty
  public double ratio() {
    return value / limit;
  }

  @JsonProperty
  public String unit() {
    return name.siUnit();
  }

  /** Of each kind of check that has a value, the one nearest its limit; worst first. */
  public static List<Check> worstOfEachKind(Collection<Check> checks) {
    Set<CheckKind> seen = EnumSet.noneOf(CheckKind.class);
    List<Check> known = new ArrayList<>(checks);
    known.removeIf(check -> Double.isNaN(check.value()));
    // A property with a tolerance is no news until it is outside, and then no worse than a warning.
    known.sort(
        Comparator.comparing(Check::level)
            .thenComparing(check -> !check.name.hasTolerance())
            .thenComparingDouble(Check::ratio)
            .reversed());
    return known.stream().filter(check -> seen.add(check.name())).toList();
  }

  /** The check in words, with the origin of its limit. */
  public String describe(Language language) {
    Unit shown = name.displayUnit();
    String amount = language.quantity(value, shown);
    List<String> sentences = new ArrayList<>();
    sentences.add(
        language.say(
            "check." + name + (atCentre ? ".centre" : ""),
            where,
            atLeast && !Double.isNaN(value) ? language.say("at-least", amount) : amount,
            language.quantity(ratio(), Unit.PER_CENT),
            language.quantity(limit, shown)));
    if (bearing != null) {
      sentences.add(language.say("check.bearing", bearing));
    }
    // That a bearing lifts when it has lost all its load is nobody's choice.
    if (origin != null && name != CheckKind.UPLIFT) {
      sentences.add(
          language.say("origin." + origin + (name == CheckKind.STOREY_DRIFT ? ".drift" : "")));
    }
    return String.join(" ", sentences);
  }
}
