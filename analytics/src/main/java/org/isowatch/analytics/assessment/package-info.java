/** Analyses a whole record after the event, and gives the verdict. Start at {@link FinalPath}. */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.analytics.assessment;
