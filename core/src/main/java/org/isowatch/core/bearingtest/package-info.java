/**
 * What a cyclic test of one bearing showed, and how that compares with its specification and with
 * an earlier test. Start at {@link BearingTest}.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.core.bearingtest;
