package org.isowatch.alerts.channel;

/**
 * A message as it is worded for one recipient.
 *
 * @param id the same on every attempt, so that a receiver can drop a repeat
 * @param address the recipient's on its delivery channel; empty if a webhook's has none
 * @param subtopic where MQTT publishes it, below the recipient's topic
 * @param text starts with the headline
 * @param json the same for machines
 */
public record Message(
    String id, String address, String subtopic, String headline, String text, String json) {}
