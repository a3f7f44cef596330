package dev.waymark.spring.processor.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import dev.waymark.internal.Percent;
import dev.waymark.processor.model.ValueType;
import dev.waymark.processor.write.java.Constants;
import dev.waymark.processor.write.java.Sources;
import dev.waymark.spring.generated.MappedPaths;
import dev.waymark.spring.internal.MappingPattern;
import dev.waymark.spring.internal.MappingPattern.Kind;
import dev.waymark.spring.internal.MappingPattern.Part;
import dev.waymark.spring.processor.model.ControllerModel;
import dev.waymark.spring.processor.model.Handler;
import dev.waymark.spring.processor.model.Input;
import dev.waymark.spring.processor.model.Value;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the statements of one overload of a builder. */
final class LinkBody {
  private static final ClassName URL = ClassName.get("dev.waymark.spring.generated", "SpringUrl");
  private static final ClassName PAGE_KEYS = URL.peerClass("PageKeys");
  private static final ClassName SIBLING = URL.peerClass("Sibling");

  /** The bytes that are set aside for each value. */
  private static final int GUESS = 24;

  private final ControllerModel controller;
  private final Handler handler;
  private final Constants constants;
  private final Map<Input, String> given;
  private final NameAllocator locals = new NameAllocator();
  private final String url;
  private final CodeBlock.Builder code = CodeBlock.builder();

  /**
   * What comes before the next pair. It is known until a pair may be left out, and "" from then.
   */
  private String separator;

  /** {@code given} has the overload's parameters, with their names. */
  LinkBody(
      ControllerModel controller, Handler handler, Constants constants, Map<Input, String> given) {
    this.controller = controller;
    this.handler = handler;
    this.constants = constants;
    this.given = given;
    this.separator = handler.fixed().isEmpty() ? "?" : "";
    Stream.concat(given.values().stream(), Stream.of("dev", "java", "org"))
        .forEach(locals::newName);
    this.url = locals.newName("url");
  }

  CodeBlock code() {
    MappingPattern first = handler.linked().get(0);
    code.addStatement(
        "$1T $2N = new $1T($3L, $4S)",
        URL,
        url,
        first.text().length() + GUESS * given.size(),
        controller.refusedInPaths());
    if (first.variables().size() == handler.variables().size()
        && handler.variables().stream().allMatch(Input::required)
        && isPlain(first)) {
      plainPath(first);
    } else {
      chosenPath();
    }
    handler.fixed().forEach((key, text) -> call("pair($S, $S)", escape(key), text));
    given.forEach(
        (input, name) -> query(input, CodeBlock.of("$N", name), input.type().isPrimitive()));
    controller.siblings(handler).forEach(this::check);
    return code.addStatement("return $N.link()", url).build();
  }

  private void check(ControllerModel.Sibling sibling) {
    List<String> texts =
        Stream.concat(Stream.of(sibling.path().text()), sibling.params().stream()).toList();
    CodeBlock made = CodeBlock.of("new $T($L)", SIBLING, Sources.strings(texts));
    code.addStatement(
        "$L.check($N)", constants.constant(handler.method(), "SIBLING", SIBLING, texts, made), url);
  }

  /** Whether any values that can stand in a path at all reach the handler by this one. */
  private boolean isPlain(MappingPattern path) {
    return controller.rivals(handler, path).isEmpty()
        && path.segments().stream()
            .allMatch(segment -> MappingPattern.variablesOf(segment).size() <= 1)
        && path.variables().stream()
            .allMatch(part -> part.kind() == Kind.VARIABLE && part.regex().isEmpty());
  }

  private void plainPath(MappingPattern path) {
    StringBuilder literal = new StringBuilder();
    for (List<Part> segment : path.segments()) {
      literal.append('/');
      for (Part part : segment) {
        if (part.kind() == Kind.LITERAL) {
          literal.append(MappingPattern.escape(part.text()));
          continue;
        }
        call("literal($S)", literal);
        literal.setLength(0);
        Input.Variable variable = handler.variable(part.text()).orElseThrow();
        if (variable.type().isPrimitive() && isNumber(variable.value())) {
          call("path($N)", given.get(variable));
        } else {
          call("path($S, $L)", variable.name(), pathText(variable));
        }
      }
    }
    if (!literal.isEmpty()) {
      call("literal($S)", literal);
    }
  }

  private void chosenPath() {
    List<String> keys = handler.variables().stream().map(Input.Variable::key).toList();
    CodeBlock.Builder paths =
        CodeBlock.builder().add("new $T($L)", MappedPaths.class, Sources.strings(keys));
    List<List<String>> model = new ArrayList<>(List.of(keys));
    for (MappingPattern path : handler.linked()) {
      List<String> texts =
          Stream.concat(Stream.of(path), controller.rivals(handler, path).stream())
              .map(MappingPattern::text)
              .toList();
      paths.add("$Z.or($L)", Sources.strings(texts));
      model.add(texts);
    }
    CodeBlock constant =
        constants.constant(
            handler.method(), "PATHS", ClassName.get(MappedPaths.class), model, paths.build());
    call(
        "paths($L)",
        Stream.concat(Stream.of(constant), handler.variables().stream().map(this::pathText))
            .collect(CodeBlock.joining(",$W")));
  }

  private CodeBlock pathText(Input.Variable variable) {
    if (!given.containsKey(variable)) {
      return CodeBlock.of("($T) null", String.class);
    }
    CodeBlock value = CodeBlock.of("$N", given.get(variable));
    return variable.value().isMany()
        ? CodeBlock.of(
            "$T.joined($S, $L)",
            URL,
            variable.name(),
            texts(variable.name(), variable.value(), value))
        : text(variable.name(), variable.value(), value);
  }

  private void query(Input input, CodeBlock source, boolean primitive) {
    if (input instanceof Input.Variable) {
      return;
    }
    CodeBlock value =
        input.required() && !primitive
            ? CodeBlock.of("$T.required($S, $L)", URL, input.name(), source)
            : source;
    String before = separator;
    separator = "";
    if (input instanceof Input.Key key) {
      if (!key.value().isMany() && !before.isEmpty() && (primitive || input.required())) {
        separator = "&";
        call(
            "certainPair($S, $S, $L)",
            before + escape(key.key()) + "=",
            key.key(),
            primitive && isNumber(key.value()) ? value : text(key.key(), key.value(), value));
      } else if (key.value().isMany()) {
        call(
            "list($S, $L, $T.$L)",
            escape(key.key()),
            texts(key.key(), key.value(), value),
            URL.nestedClass("ListReader"),
            key.reader());
      } else {
        call(
            "pair($S, $L)",
            escape(key.key()),
            primitive && isNumber(key.value()) ? value : text(key.key(), key.value(), value));
      }
    } else if (input instanceof Input.Bean bean) {
      bean(bean, value);
    } else if (input instanceof Input.Indexed map) {
      call(
          "<$T>indexed($S, $L, $L)",
          map.value().element(),
          escape(map.key()),
          value,
          format(map.key(), map.value()));
    } else if (input instanceof Input.Entries) {
      call(
          "entries($L)",
          Stream.concat(
                  Stream.of(value), takenKeys(handler).stream().map(key -> CodeBlock.of("$S", key)))
              .collect(CodeBlock.joining(",$W")));
    } else if (input instanceof Input.Paging paging) {
      CodeBlock keys =
          CodeBlock.of(
              "new $T($S, $S, $S, $L, $L, $L)",
              PAGE_KEYS,
              paging.page(),
              paging.size(),
              paging.sort(),
              paging.firstPage(),
              paging.maxSize(),
              paging.sortsByDefault());
      code.addStatement(
          "$L.$L($N, $L)",
          constants.constant(paging.name(), "KEYS", PAGE_KEYS, paging, keys),
          paging.paged() ? "pageable" : "orders",
          url,
          value);
    } else if (input instanceof Input.State state) {
      call("state($L, $L)", Constants.binder(state.field().state()), value);
    } else {
      code.addStatement("$T.absent($S, $L)", URL, ((Input.Unwritable) input).key(), value);
    }
  }

  private void bean(Input.Bean bean, CodeBlock value) {
    String local = given.get(bean);
    if (local == null || bean.required()) {
      local = locals.newName(bean.name() + "Value");
      code.addStatement("$T $N = $L", bean.type(), local, value);
    }
    code.beginControlFlow("if ($N != null)", local);
    for (Input.Property property : bean.properties()) {
      CodeBlock read = CodeBlock.of("$N.$N()", local, property.getter());
      Input input = property.input();
      CodeBlock source = property.optional() ? CodeBlock.of("$T.present($L)", URL, read) : read;
      if (input instanceof Input.Bean nested && nested.required()) {
        // What a nested bean needs is needed only if it is there.
        bean(nested, source);
      } else {
        query(input, source, input instanceof Input.Key key && key.value().type().isPrimitive());
      }
    }
    code.endControlFlow();
  }

  /** Returns the keys that a map of all pairs may not have. */
  static List<String> takenKeys(Handler handler) {
    return Stream.concat(
            handler.fixed().keySet().stream(), handler.inputs().stream().flatMap(Input::keys))
        .toList();
  }

  private CodeBlock text(String name, Value value, CodeBlock source) {
    CodeBlock text =
        isString(value)
            ? source
            : CodeBlock.of(
                "$T.<$T>text($S, $L, $L)", URL, value.element(), name, source, format(name, value));
    for (String misread : value.misread()) {
      text = CodeBlock.of("$T.except($S, $L, $S)", URL, name, text, misread);
    }
    return text;
  }

  private CodeBlock texts(String name, Value value, CodeBlock source) {
    CodeBlock all =
        value.type() instanceof ArrayTypeName
            ? CodeBlock.of("$T.<$T>elements($L)", URL, value.element(), source)
            : source;
    return CodeBlock.of(
        "$T.<$T>texts($S, $L, $L)", URL, value.element(), name, all, format(name, value));
  }

  private CodeBlock format(String name, Value value) {
    if (isString(value)) {
      return CodeBlock.of("$T::toString", String.class);
    } else if (value.spelling() instanceof ValueType.Enumeration) {
      return CodeBlock.of("$T::name", URL);
    }
    String word = BuilderNames.words(name);
    return value
        .date()
        .map(date -> CodeBlock.of("$T.dates($S, $L)", URL, date.pattern(), date.utc()))
        .orElseGet(
            () ->
                CodeBlock.of(
                    "$L::format",
                    constants.codec(value.spelling(), word.isEmpty() ? "value" : word)));
  }

  private static boolean isString(Value value) {
    return value.element().equals(ClassName.get(String.class));
  }

  private static boolean isNumber(Value value) {
    return value.misread().isEmpty()
        && value.spelling() instanceof ValueType.Plain plain
        && plain.builtin().isWhole();
  }

  private static String escape(String key) {
    return Percent.encode(key, Percent.QUERY_VALUE);
  }

  private void call(String format, @Nullable Object... arguments) {
    code.addStatement("$N.$L", url, CodeBlock.of(format, arguments));
  }
}
