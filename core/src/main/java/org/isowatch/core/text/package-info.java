/**
 * The wording of results in English and Russian. {@link Language} formats sentences and numbers.
 */
@NullMarked
package org.isowatch.core.text;

import org.jspecify.annotations.NullMarked;
