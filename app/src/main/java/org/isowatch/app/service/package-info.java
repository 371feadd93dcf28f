/**
 * Puts the components of one process together, from its settings and building files. {@link
 * Service} starts and stops them.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.app.service;
