/** The SQLite tables of events, alerts, readings and users. {@link Catalogue} opens them. */
@ApiStatus.Internal
@NullMarked
package org.isowatch.storage.catalogue;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
