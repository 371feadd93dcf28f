package org.isowatch.analytics.revision;

import org.isowatch.core.assessment.Event;

/**
 * An event as the live path reports it, or as the archive asks for it to be assessed again.
 *
 * @param frameOffset of the last frame that an assessment must wait for
 * @param whole true if the live path saw it from the quiet before to the quiet after, so that the
 *     archive need not be searched for more of it
 */
public record ReportedEvent(Event event, long frameOffset, boolean whole) {
  /** One of which the archive may hold more. */
  public static ReportedEvent partial(Event event, long frameOffset) {
    return new ReportedEvent(event, frameOffset, false);
  }
}
