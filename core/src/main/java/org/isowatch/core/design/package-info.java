/**
 * Design rules of SN KR 20-03:2025: spectra, the bearings' law and the simplified analysis. Numbers
 * in brackets are its formulas.
 */
@org.jspecify.annotations.NullMarked
package org.isowatch.core.design;
