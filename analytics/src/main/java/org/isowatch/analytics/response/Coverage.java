package org.isowatch.analytics.response;

import java.time.Instant;
import java.util.List;
import org.isowatch.analytics.demand.BlindSpots;
import org.isowatch.analytics.demand.Demands;
import org.isowatch.analytics.floors.Floors;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.core.building.Building;
import org.isowatch.core.reading.Check;
import org.isowatch.core.text.Language;
import org.isowatch.core.text.LocalisedText;

/**
 * What a building's sensors can and cannot see when all of them work.
 *
 * @param checks the checks that they allow, each with its limit and no value yet
 * @param notMonitored the rest, in sentences
 */
public record Coverage(List<Check> checks, List<String> notMonitored) {

  /** For the building's newest instruments. */
  public static Coverage of(Building building) {
    Floors floors = new Floors(new ChannelLayout(building.asOf(Instant.MAX)));
    Demands demands = new Demands(floors);
    return new Coverage(
        demands.checks(), LocalisedText.allIn(Language.ENGLISH, BlindSpots.of(floors, demands)));
  }
}
