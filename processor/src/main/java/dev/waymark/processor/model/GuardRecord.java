package dev.waymark.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;

/**
 * What a type's guard annotations were when it was compiled. A router compares it with what it was
 * generated from.
 *
 * @param binaryName that of the type
 * @param guardsInherited whether it adds middleware to routes that it inherits
 * @param order the entries for {@code @Declared}, where a class file would lose the written order
 */
public record GuardRecord(
    ClassName type,
    String binaryName,
    String fingerprint,
    boolean guardsInherited,
    List<String> order) {}
