package dev.waymark.processor;

/** A job for a type, which is kept by its name since elements do not outlive a round. */
record Task(Job job, String typeName) {}
