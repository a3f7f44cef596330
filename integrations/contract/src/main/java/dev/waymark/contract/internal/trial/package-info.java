/**
 * Makes up the links of a contract, and tries them. Only {@code TrialRouter} knows which route
 * takes a path, and only {@code TrialBinder} how a query is bound.
 */
@NullMarked
package dev.waymark.contract.internal.trial;

import org.jspecify.annotations.NullMarked;
