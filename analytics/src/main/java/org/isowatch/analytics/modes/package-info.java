/** Natural frequencies, damping and shapes from ambient vibration. */
@NullMarked
package org.isowatch.analytics.modes;

import org.jspecify.annotations.NullMarked;
