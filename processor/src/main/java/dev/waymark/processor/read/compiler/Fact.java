package dev.waymark.processor.read.compiler;

/**
 * Names a kind of thing that {@link Scope#once} reads once a round. It holds nothing itself.
 *
 * @param <K> all that the thing depends on
 * @param <V> the thing, which nothing may change
 */
@SuppressWarnings("UnusedTypeParameter")
public final class Fact<K, V> {}
