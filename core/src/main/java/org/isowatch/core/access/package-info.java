/** Who may do what. */
@NullMarked
package org.isowatch.core.access;

import org.jspecify.annotations.NullMarked;
