/** The SQLite catalogue of events, assessments, alerts and readings. */
@NullMarked
package org.isowatch.storage.catalogue;

import org.jspecify.annotations.NullMarked;
