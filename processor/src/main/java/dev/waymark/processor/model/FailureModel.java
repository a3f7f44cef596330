package dev.waymark.processor.model;

/**
 * An exception with a {@code @Status}.
 *
 * @param binaryName by which a router knows it, so that it need not be public
 * @param doc its Javadoc as written, or empty
 */
public record FailureModel(String binaryName, String simpleName, int status, String doc) {}
