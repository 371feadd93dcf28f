/** The agent's bounded store on disk of what the broker does not have yet. */
@NullMarked
package org.isowatch.ingest.spool;

import org.jspecify.annotations.NullMarked;
