/**
 * Assesses each event that ends or gains data, the worst first. It publishes the verdict, and keeps
 * the event's record.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.app.assessment;
