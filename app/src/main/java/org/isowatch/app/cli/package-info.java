/**
 * Defines the {@code isowatch} command, with a class for each subcommand. They parse options and
 * print results, and leave the work to the other packages.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.app.cli;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
