/** The service: its roles, and how they are put together. */
@NullMarked
package org.isowatch.app.service;

import org.jspecify.annotations.NullMarked;
