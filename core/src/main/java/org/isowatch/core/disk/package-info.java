/** Keeping files whole through a crash, and a folder to one process. */
@NullMarked
package org.isowatch.core.disk;

import org.jspecify.annotations.NullMarked;
