package dev.waymark.robustness.scaling;

import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * One kind of input.
 *
 * @param size the smaller of the two sizes that are measured
 * @param work prepares an input of a size, and returns what is timed
 * @param outcome what that must return, so that no case measures another path than it names
 */
record Case(String name, int size, Object outcome, IntFunction<Supplier<Object>> work) {}
