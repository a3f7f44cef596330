/** JMH benchmarks. Each checks, before it is timed, that all contenders give equivalent results. */
@NullMarked
package dev.waymark.benchmarks.micro;

import org.jspecify.annotations.NullMarked;
