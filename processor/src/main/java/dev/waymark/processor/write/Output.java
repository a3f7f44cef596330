package dev.waymark.processor.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.waymark.processor.model.Origin;
import dev.waymark.processor.report.ErrorCode;
import dev.waymark.processor.report.Problems;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;

/** Writes the files of one annotated type, which is the only origin of each. */
public final class Output {
  private static final List<String> JAVA_LANG =
      List.of(
          "Boolean",
          "Byte",
          "Character",
          "Deprecated",
          "Double",
          "Exception",
          "Float",
          "IllegalArgumentException",
          "IllegalStateException",
          "IndexOutOfBoundsException",
          "Integer",
          "Long",
          "Object",
          "Override",
          "Short",
          "String",
          "SuppressWarnings");

  private final Filer filer;
  private final Elements elements;
  private final Origin origin;
  private final Problems problems;

  public Output(ProcessingEnvironment environment, Origin origin, Problems problems) {
    this.filer = environment.getFiler();
    this.elements = environment.getElementUtils();
    this.origin = origin;
    this.problems = problems;
  }

  /** Writes a class. The source is ASCII, so that it compiles alike under every encoding. */
  public void java(ClassName name, TypeSpec type) {
    String prefix = name.packageName().isEmpty() ? "" : name.packageName() + ".";
    boolean shadowed =
        JAVA_LANG.stream().anyMatch(simple -> elements.getTypeElement(prefix + simple) != null);
    String source =
        JavaFile.builder(name.packageName(), type)
            .skipJavaLangImports(!shadowed)
            .build()
            .toString();
    try (Writer out = filer.createSourceFile(name.canonicalName(), origin.element()).openWriter()) {
      out.write(ascii(source));
    } catch (IOException e) {
      fail(name.canonicalName(), e);
    }
  }

  /** Writes a UTF-8 file beside the class files. */
  public void resource(String path, String content) {
    try (OutputStream out =
        filer
            .createResource(StandardLocation.CLASS_OUTPUT, "", path, origin.element())
            .openOutputStream()) {
      out.write(content.getBytes(UTF_8));
    } catch (IOException e) {
      fail(path, e);
    }
  }

  private void fail(String file, IOException e) {
    String reason = e instanceof FilerException ? "there is one of that name" : e.toString();
    problems.add(origin, ErrorCode.NAME_CLASH, file, reason);
  }

  private static String ascii(String source) {
    StringBuilder out = new StringBuilder();
    int copied = 0;
    char[] chars = source.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] >= 0x7F) {
        out.append(chars, copied, i - copied);
        out.append(String.format(Locale.ROOT, "\\u%04x", (int) chars[i]));
        copied = i + 1;
      }
    }
    return copied == 0 ? source : out.append(chars, copied, chars.length - copied).toString();
  }
}
