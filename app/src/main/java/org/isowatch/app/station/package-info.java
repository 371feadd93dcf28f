/** Lets remote stations into the embedded broker: TLS, SCRAM, and one topic each. */
@NullMarked
package org.isowatch.app.station;

import org.jspecify.annotations.NullMarked;
