/** Analyses a whole record after the event, and gives the verdict. Start at {@link FinalPath}. */
@ApiStatus.Internal
@NullMarked
package org.isowatch.analytics.assessment;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
