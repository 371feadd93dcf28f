/**
 * The wording of results in English and Russian. {@link Language} formats sentences and numbers.
 */
@org.jspecify.annotations.NullMarked
package org.isowatch.core.text;
