/**
 * Connects the dashboard to the topics, in both directions. It also assesses the files that users
 * upload.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.app.web;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
