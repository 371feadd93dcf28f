/** The sentences in which results are told. */
@NullMarked
package org.isowatch.core.text;

import org.jspecify.annotations.NullMarked;
