/** Events and what the final path concludes about them. Start at {@link Assessment}. */
@org.jspecify.annotations.NullMarked
package org.isowatch.core.assessment;
