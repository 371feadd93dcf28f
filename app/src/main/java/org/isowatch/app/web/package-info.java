/**
 * Connects the dashboard to the topics, in both directions. It also assesses the files that users
 * upload, and runs their scenarios.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.app.web;
