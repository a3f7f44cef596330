/**
 * For generated clients alone, and the machinery behind them. It may change with the processor, so
 * do not call it by hand.
 */
@NullMarked
package dev.waymark.client.generated;

import org.jspecify.annotations.NullMarked;
