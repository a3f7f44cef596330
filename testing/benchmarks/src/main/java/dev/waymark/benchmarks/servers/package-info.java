/** One endpoint and one start-up case for each contender, each a main class that takes a port. */
@NullMarked
package dev.waymark.benchmarks.servers;

import org.jspecify.annotations.NullMarked;
