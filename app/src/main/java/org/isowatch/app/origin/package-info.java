/**
 * Keeps the catalogue's origins up to date from the sources that the service's file names. {@link
 * OriginUpdater} does so on its own thread, for which nothing waits.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.app.origin;
