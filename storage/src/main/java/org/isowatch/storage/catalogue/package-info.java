/** The SQLite tables of events, alerts, readings and users. {@link Catalogue} opens them. */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.storage.catalogue;
