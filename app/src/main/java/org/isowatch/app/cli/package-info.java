/** The command line. */
@NullMarked
package org.isowatch.app.cli;

import org.jspecify.annotations.NullMarked;
