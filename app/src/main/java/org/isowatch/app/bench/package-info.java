/** Measures how much this machine carries when a whole simulated city shakes at once. */
@NullMarked
package org.isowatch.app.bench;

import org.jspecify.annotations.NullMarked;
