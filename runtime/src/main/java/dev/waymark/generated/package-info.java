/**
 * What generated code calls, and nothing else should. It stays compatible with the code that
 * earlier releases generated, but it is no API for people.
 */
@NullMarked
package dev.waymark.generated;

import org.jspecify.annotations.NullMarked;
