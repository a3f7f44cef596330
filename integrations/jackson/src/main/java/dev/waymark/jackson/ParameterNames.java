package dev.waymark.jackson;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.Optional;

/**
 * Finds the name of a parameter. Reflection has it only under {@code -parameters}, but Maven,
 * Gradle and Kotlin write it into the class file's table of local variables by default.
 */
final class ParameterNames {
  private final DataInputStream in;
  private final String method;
  private final int slot;
  private String[] texts = {};
  private Optional<String> found = Optional.empty();

  private ParameterNames(Executable owner, int index) {
    in = new DataInputStream(new ByteArrayInputStream(ClassFiles.bytes(owner.getDeclaringClass())));
    List<Class<?>> types = List.of(owner.getParameterTypes());
    method =
        owner instanceof Method named
            ? named.getName() + descriptor(named.getReturnType(), types)
            : "<init>" + descriptor(void.class, types);
    slot =
        (Modifier.isStatic(owner.getModifiers()) ? 0 : 1)
            + types.stream()
                .limit(index)
                .mapToInt(type -> type == long.class || type == double.class ? 2 : 1)
                .sum();
  }

  static Optional<String> of(Parameter parameter) {
    if (parameter.isNamePresent()) {
      return Optional.of(parameter.getName());
    }
    Executable owner = parameter.getDeclaringExecutable();
    try {
      return new ParameterNames(owner, List.of(owner.getParameters()).indexOf(parameter)).read();
    } catch (IOException e) {
      // A generated class has no file, and a later Java may have another format.
      return Optional.empty();
    }
  }

  private static String descriptor(Class<?> result, List<Class<?>> parameters) {
    return MethodType.methodType(result, parameters).toMethodDescriptorString();
  }

  /** Follows chapter 4 of the Java Virtual Machine Specification. */
  private Optional<String> read() throws IOException {
    in.skipNBytes(8);
    readConstants();
    in.skipNBytes(6);
    in.skipNBytes(2L * in.readUnsignedShort());
    readMembers(); // Fields.
    readMembers(); // Methods.
    return found;
  }

  private void readConstants() throws IOException {
    texts = new String[in.readUnsignedShort()];
    for (int i = 1; i < texts.length; i++) {
      switch (in.readUnsignedByte()) {
        case 1 -> texts[i] = in.readUTF();
        case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 3, 4, 9, 10, 11, 12, 17, 18 -> in.skipNBytes(4);
        case 5, 6 -> {
          in.skipNBytes(8);
          i++; // A long or a double takes two entries.
        }
        default -> throw new IOException("an unknown kind of constant");
      }
    }
  }

  private void readMembers() throws IOException {
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      in.skipNBytes(2);
      readAttributes((text() + text()).equals(method));
    }
  }

  private void readAttributes(boolean wanted) throws IOException {
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      String name = text();
      int length = in.readInt();
      if (wanted && name.equals("Code")) {
        in.skipNBytes(4);
        in.skipNBytes(in.readInt());
        in.skipNBytes(8L * in.readUnsignedShort());
        readAttributes(true);
      } else if (wanted && name.equals("LocalVariableTable")) {
        readVariables();
      } else {
        in.skipNBytes(length);
      }
    }
  }

  private void readVariables() throws IOException {
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      int start = in.readUnsignedShort();
      in.skipNBytes(2);
      String name = text();
      in.skipNBytes(2);
      if (in.readUnsignedShort() == slot && start == 0) {
        found = Optional.of(name);
      }
    }
  }

  private String text() throws IOException {
    return texts[in.readUnsignedShort()];
  }
}
