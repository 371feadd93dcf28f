/** The HTTP API, the live push and the web pages. */
@NullMarked
package org.isowatch.dashboard.web;

import org.jspecify.annotations.NullMarked;
