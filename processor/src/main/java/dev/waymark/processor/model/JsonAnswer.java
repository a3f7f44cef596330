package dev.waymark.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a handler declares of the JSON that it answers with, besides its type.
 *
 * @param view its {@code @JsonView}
 * @param nullable for the return type and each type within it, its parts that are {@code Nullable}
 */
public record JsonAnswer(Optional<ClassName> view, Map<TypeName, List<Integer>> nullable) {}
