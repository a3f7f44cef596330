package dev.waymark.processor.read.compiler;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import kotlin.Metadata;
import kotlin.metadata.Attributes;
import kotlin.metadata.KmClass;
import kotlin.metadata.KmConstructor;
import kotlin.metadata.KmFunction;
import kotlin.metadata.KmValueParameter;
import kotlin.metadata.jvm.JvmExtensionsKt;
import kotlin.metadata.jvm.JvmMethodSignature;
import kotlin.metadata.jvm.KotlinClassMetadata;

/** Reads {@code @kotlin.Metadata}. A build with no Kotlin in it never loads this or its library. */
final class KotlinMetadata {
  private final KmClass type;

  private KotlinMetadata(KmClass type) {
    this.type = type;
  }

  /** Returns the metadata of the class that declares a member, if it is that of a class. */
  static Optional<KotlinMetadata> of(ExecutableElement member) {
    Metadata annotation = Kotlin.ownerOf(member).getAnnotation(Metadata.class);
    try {
      // Lenient, so that the classes of a later Kotlin are read as far as they can be.
      return annotation != null
              && KotlinClassMetadata.readLenient(annotation)
                  instanceof KotlinClassMetadata.Class read
          ? Optional.of(new KotlinMetadata(read.getKmClass()))
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty(); // The class is then taken as Java sees it.
    }
  }

  boolean isData() {
    return Attributes.isData(type);
  }

  boolean isSecondary(ExecutableElement constructor) {
    return type.getConstructors().stream()
        .filter(one -> !Attributes.isSecondary(one))
        .anyMatch(
            primary -> primary.getValueParameters().size() != constructor.getParameters().size());
  }

  /** Overloads are told apart by the names of their parameters, which a stub of kapt's has. */
  boolean hasDefault(ExecutableElement method, int index) {
    List<String> names =
        method.getParameters().stream()
            .map(parameter -> parameter.getSimpleName().toString())
            .toList();
    Stream<List<KmValueParameter>> candidates =
        method.getKind() == ElementKind.CONSTRUCTOR
            ? type.getConstructors().stream().map(KmConstructor::getValueParameters)
            : type.getFunctions().stream()
                .filter(function -> method.getSimpleName().contentEquals(javaName(function)))
                .map(KmFunction::getValueParameters);
    return candidates
        .filter(
            parameters -> parameters.stream().map(KmValueParameter::getName).toList().equals(names))
        .anyMatch(parameters -> Attributes.getDeclaresDefaultValue(parameters.get(index)));
  }

  private static String javaName(KmFunction function) {
    JvmMethodSignature signature = JvmExtensionsKt.getSignature(function);
    return signature == null ? function.getName() : signature.getName();
  }
}
