/** Events and what the final path concludes about them. */
@NullMarked
package org.isowatch.core.assessment;

import org.jspecify.annotations.NullMarked;
