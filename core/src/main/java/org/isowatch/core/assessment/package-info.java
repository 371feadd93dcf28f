/** Events and what the final path concludes about them. Start at {@link Assessment}. */
@NullMarked
package org.isowatch.core.assessment;

import org.jspecify.annotations.NullMarked;
