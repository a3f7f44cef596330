package dev.waymark.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;

/**
 * A handler whose parameters have Bean Validation constraints, as reflection finds it.
 *
 * @param owner the class that declares the method
 * @param erasures the types of all of its parameters
 * @param constrained the positions of those with constraints
 */
public record ConstrainedHandler(
    ClassName owner, List<TypeName> erasures, List<Integer> constrained) {}
