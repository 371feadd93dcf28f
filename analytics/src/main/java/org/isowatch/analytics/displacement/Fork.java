package org.isowatch.analytics.displacement;

/**
 * A moment at which rivals may branch off the leader. A rival gains only by what the leader fails
 * to predict, so none is followed until the leader has missed.
 *
 * @param leader as it was then
 * @param interval the number of the first interval after it
 * @param misfit the bank's until then
 */
record Fork(Hypothesis leader, int interval, double misfit) {}
