/** YAML files that users write, read with the line of every value. */
@NullMarked
package org.isowatch.core.yaml;

import org.jspecify.annotations.NullMarked;
