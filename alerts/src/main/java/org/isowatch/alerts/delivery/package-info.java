/** Decides who must hear what, and sees that they do. */
@NullMarked
package org.isowatch.alerts.delivery;

import org.jspecify.annotations.NullMarked;
