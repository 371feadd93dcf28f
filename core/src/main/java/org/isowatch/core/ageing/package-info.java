/** What years of data say about a building. */
@NullMarked
package org.isowatch.core.ageing;

import org.jspecify.annotations.NullMarked;
