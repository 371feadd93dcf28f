package org.isowatch.alerts.channel;

/**
 * How much a kind of delivery channel may be sent at a time.
 *
 * @param inFlight how many attempts may be under way at once
 * @param bundleCharacters of text that several messages may fill to go as one; 0 for never
 */
public record RateLimits(int inFlight, int bundleCharacters) {}
