/** What passes between the people on duty and the delivery of alerts. */
@NullMarked
package org.isowatch.core.duty;

import org.jspecify.annotations.NullMarked;
