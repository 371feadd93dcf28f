/**
 * Reads the YAML files that users write, naming the line of any mistake. Start at {@link
 * YamlValue}.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.core.yaml;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
