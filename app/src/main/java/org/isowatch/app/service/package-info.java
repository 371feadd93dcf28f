/**
 * Puts the components of one process together, from its settings and building files. {@link
 * Service} starts and stops them.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.app.service;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
