package org.isowatch.ingest.origin;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.EventFilter;
import javax.xml.stream.events.XMLEvent;
import org.jspecify.annotations.Nullable;

/**
 * Hides from seisFile the parts of QuakeML that are not used. It would hold every pick in memory,
 * fail on a flaw in one, and print each extension that it does not know.
 */
final class UsedElements implements EventFilter {
  private static final Set<String> VALUE = Set.of("value");

  /** By the name of the parent, which is empty for the root. */
  private static final Map<String, Set<String>> CHILDREN =
      Map.ofEntries(
          Map.entry("", Set.of("quakeml")),
          Map.entry("quakeml", Set.of("eventParameters")),
          Map.entry("eventParameters", Set.of("event")),
          Map.entry(
              "event",
              Set.of(
                  "preferredOriginID",
                  "preferredMagnitudeID",
                  "type",
                  "description",
                  "creationInfo",
                  "origin",
                  "magnitude")),
          Map.entry("description", Set.of("text")),
          Map.entry("creationInfo", Set.of("agencyID")),
          Map.entry(
              "origin", Set.of("time", "latitude", "longitude", "depth", "region", "creationInfo")),
          Map.entry("magnitude", Set.of("mag", "type")),
          Map.entry("time", VALUE),
          Map.entry("latitude", VALUE),
          Map.entry("longitude", VALUE),
          Map.entry("depth", VALUE),
          Map.entry("mag", VALUE));

  private final Deque<String> open = new ArrayDeque<>(List.of(""));
  private int hiddenDepth;

  /** The reader asks again about an event that it has peeked at. */
  private @Nullable XMLEvent last;

  private boolean lastAnswer;

  @Override
  @SuppressWarnings("ReferenceEquality") // The very same event.
  public boolean accept(XMLEvent event) {
    if (event != last) {
      last = event;
      lastAnswer = isUsed(event);
    }
    return lastAnswer;
  }

  private boolean isUsed(XMLEvent event) {
    if (event.isStartElement()) {
      String name = event.asStartElement().getName().getLocalPart();
      if (hiddenDepth > 0 || !CHILDREN.getOrDefault(open.getLast(), Set.of()).contains(name)) {
        hiddenDepth++;
        return false;
      }
      open.addLast(name);
      return true;
    }
    if (event.isEndElement()) {
      if (hiddenDepth > 0) {
        hiddenDepth--;
        return false;
      }
      open.removeLast();
      return true;
    }
    return hiddenDepth == 0 && event.isCharacters();
  }
}
