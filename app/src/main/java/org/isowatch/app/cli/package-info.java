/**
 * Defines the {@code isowatch} command, with a class for each subcommand. They parse options and
 * print results, and leave the work to the other packages.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.app.cli;
