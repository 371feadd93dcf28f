/**
 * Works out what data that comes late means for events: which ended ones it adds to, and which new
 * ones it holds. The caller gives it the archive as a function.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.analytics.revision;
