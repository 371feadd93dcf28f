/**
 * Lets remote stations into the embedded broker, over TLS and with a SCRAM login. Each login may
 * write its own building's topic, and do nothing else.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.app.station;
