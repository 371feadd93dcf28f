/**
 * Lets remote stations into the embedded broker, over TLS and with a SCRAM login. Each login may
 * write its own building's topic, and do nothing else.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.app.station;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
