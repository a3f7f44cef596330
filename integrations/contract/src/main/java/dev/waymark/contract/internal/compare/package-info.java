/**
 * Compares a locked contract with today's, with one check for each way in which a link can break.
 */
@NullMarked
package dev.waymark.contract.internal.compare;

import org.jspecify.annotations.NullMarked;
