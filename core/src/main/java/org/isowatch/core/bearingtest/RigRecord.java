package org.isowatch.core.bearingtest;

import java.util.List;

/**
 * The samples of a test rig's table, in the order of the test.
 *
 * @param source the file, as messages name it
 * @param lines of the file, one for each sample, counted from 1
 * @param displacement m
 * @param force N
 * @param time s; NaN where the table gives none
 * @param axialForce N; likewise
 * @param remarks on the rows that gave no sample
 */
public record RigRecord(
    String source,
    boolean simulated,
    BearingTest.Columns columns,
    int[] lines,
    double[] displacement,
    double[] force,
    double[] time,
    double[] axialForce,
    List<Remark> remarks) {}
