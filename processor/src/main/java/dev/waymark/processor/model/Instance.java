package dev.waymark.processor.model;

import com.palantir.javapoet.ClassName;

/**
 * A class of which a router needs one instance.
 *
 * @param constructible whether the router can make it; if not, its builder takes it
 */
public record Instance(ClassName type, boolean constructible) {}
