package org.isowatch.dashboard.web;

import org.jspecify.annotations.Nullable;

/**
 * Something about the service's own set-up that must be mended.
 *
 * @param building null if it is about none that is known
 */
public record Notice(@Nullable String building, String text) {}
