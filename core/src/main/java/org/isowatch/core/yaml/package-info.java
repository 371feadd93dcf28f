/**
 * Reads the YAML files that users write, naming the line of any mistake. Start at {@link
 * YamlValue}.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.core.yaml;
