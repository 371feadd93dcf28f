/** The broker, the topics, and the loop that feeds a role from them. */
@NullMarked
package org.isowatch.app.kafka;

import org.jspecify.annotations.NullMarked;
