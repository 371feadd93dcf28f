/**
 * Works out what data that comes late means for events: which ended ones it adds to, and which new
 * ones it holds. The caller gives it the archive as a function.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.analytics.revision;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
