package dev.waymark.jackson;

import static java.util.Objects.requireNonNull;

import dev.waymark.http.Json;
import dev.waymark.http.Patch;
import dev.waymark.internal.StrictType;
import dev.waymark.query.BindingException;
import dev.waymark.uri.Uri;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.InvalidNullException;
import tools.jackson.databind.exc.InvalidTypeIdException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/**
 * Reads and writes JSON with Jackson 3. The router finds this class by itself once {@code
 * dev.waymark:waymark-jackson} is a dependency. Make an instance only to configure Jackson:
 *
 * <pre>{@code
 * import tools.jackson.databind.*;
 *
 * ObjectMapper mapper =
 *     JacksonJson.mapperBuilder()
 *         .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
 *         .build();
 *
 * Router.builder().json(new JacksonJson(mapper));
 * }</pre>
 *
 * <p>An error for an invalid body names the place in the JSON. It never has Jackson's own message,
 * which would reveal the application's class names.
 */
@SuppressWarnings("exports")
public final class JacksonJson implements Json {
  private static final String MODULE = "waymark";

  /** A mapper with the checks of requests, which the application's own mapper does not get. */
  private record Setup(
      ObjectMapper mapper,
      Kinds kinds,
      Audit audit,
      boolean wholeRecords,
      Map<Class<?>, ObjectMapper> ofViews,
      Map<Class<?>, ObjectReader> readers) {
    static Setup of(ObjectMapper given) {
      AnnotationIntrospector plain = given.deserializationConfig().getAnnotationIntrospector();
      Map<Class<?>, Rules> beans = new ConcurrentHashMap<>();
      RequestChecks checks = new RequestChecks(beans);
      ObjectMapper mapper =
          given
              .rebuild()
              .annotationIntrospector(
                  AnnotationIntrospector.pair(
                      new OwnReaders(plain),
                      AnnotationIntrospector.pair(plain, new PrefixedFields())))
              // Jackson runs the modifiers of the first module last.
              .removeAllModules()
              .addModule(
                  new SimpleModule("waymark-wrappers")
                      .setDeserializerModifier(checks.ofBeans())
                      .setSerializerModifier(new Writing()))
              .addModules(given.registeredModules())
              .addModule(new Patches())
              .addModule(new SimpleModule("waymark-checks").setDeserializerModifier(checks))
              .build();
      boolean hasModule =
          given.registeredModules().stream().anyMatch(each -> MODULE.equals(each.getModuleName()));
      return new Setup(
          mapper,
          new Kinds(mapper),
          new Audit(mapper, beans),
          hasModule,
          new ConcurrentHashMap<>(),
          new ConcurrentHashMap<>());
    }

    ObjectMapper mapperFor(@Nullable Class<?> view) {
      return view == null
          ? mapper
          : ofViews.computeIfAbsent(
              view,
              each ->
                  mapper
                      .rebuild()
                      .addModules(AnyProperties.inView(each), HiddenIds.inView(each))
                      .build());
    }
  }

  private static final class Defaults {
    static final Setup SETUP = Setup.of(mapperBuilder().build());
  }

  private final @Nullable Setup setup;
  private final @Nullable Class<?> view;

  /** Uses the mapper of {@link #mapperBuilder()}, which is built when it is first needed. */
  public JacksonJson() {
    this(null, null);
  }

  /**
   * Uses the settings of your own mapper, which is not modified. Validation annotations are
   * enforced with any mapper.
   */
  public JacksonJson(ObjectMapper mapper) {
    this(Setup.of(requireNonNull(mapper, "mapper")), null);
  }

  private JacksonJson(@Nullable Setup setup, @Nullable Class<?> view) {
    this.setup = setup;
    this.view = view;
  }

  /**
   * Returns a builder with Waymark's default settings, to which you can add your own. Its mapper:
   *
   * <ul>
   *   <li>has the {@link #module()};
   *   <li>keeps the offset and the zone of a time;
   *   <li>reads {@code 12.0} as a whole number, but refuses {@code 12.5};
   *   <li>refuses a number for an enum or a {@code LocalDate}, and an epoch time in the wrong unit;
   *   <li>tells the records of a sealed interface apart by their properties.
   * </ul>
   */
  public static JsonMapper.Builder mapperBuilder() {
    return JsonMapper.builder()
        .addModule(module())
        .addModule(SealedRecords.module())
        .addModule(WholeNumbers.module())
        .addModule(Times.module())
        .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
        .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
        .disable(DateTimeFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
        .disable(DateTimeFeature.NORMALIZE_DESERIALIZED_ZONE_ID);
  }

  /**
   * Returns the Jackson module for Waymark's types, to add to a mapper of your own. It reads and
   * writes links, {@link Uri}, date ranges and relative dates as strings, and a {@link Patch} as
   * its value.
   *
   * <p>With this module, {@link #read(byte[], Type)} also refuses a record with a missing
   * component, unless that component is {@code Optional} or {@code @Nullable}. Other uses of the
   * mapper do not get that check.
   */
  public static JacksonModule module() {
    return TextTypes.addTo(
        new SimpleModule(MODULE) {
          private static final long serialVersionUID = 1;

          @Override
          public Iterable<? extends JacksonModule> getDependencies() {
            return List.of(new Patches());
          }
        });
  }

  @Override
  public Json withView(Class<?> view) {
    return new JacksonJson(setup, requireNonNull(view, "view"));
  }

  @Override
  public byte[] write(Object value, Type type) {
    try {
      return writeValue(value, type);
    } catch (DatabindException e) {
      // What a getter or a lazy stream throws is the application's, for its exception mappers.
      if (e.getCause() instanceof RuntimeException own && !(own instanceof JacksonException)) {
        throw own;
      }
      throw e;
    }
  }

  private byte[] writeValue(Object value, Type type) {
    ObjectMapper mapper = setup().mapperFor(view);
    ObjectWriter writer = view == null ? mapper.writer() : mapper.writerWithView(view);
    if (!(type instanceof Class<?>)) {
      // Type arguments are needed for polymorphism, but a supertype would hide properties.
      JavaType declared = mapper.constructType(StrictType.plain(type));
      if (declared.isContainerType() || declared.isReferenceType()) {
        return writer.writeValueAsBytes(Writing.declaredAs(declared, value));
      } else if (declared.hasRawClass(value.getClass())) {
        return writer.forType(declared).writeValueAsBytes(value);
      }
    }
    return writer.writeValueAsBytes(value);
  }

  @Override
  public @Nullable Object read(byte[] json, Type type) {
    Setup setup = setup();
    DeclaredType declared = DeclaredType.ofBody(type);
    Findings findings = new Findings(setup.kinds(), setup.audit(), setup.wholeRecords(), declared);
    Object value = null;
    try {
      value = reader(type).withAttribute(Findings.class, findings).readValue(json);
      findings.checkPostponed();
      if (setup.wholeRecords() && !findings.place.hasFailed()) {
        findings.addNulls(value, declared, () -> "");
      }
    } catch (InvalidDefinitionException e) {
      // The application's type is at fault, not the client.
      throw e;
    } catch (JacksonException e) {
      if (!(e instanceof Findings.Exit) && !(findings.count() > 0 && isCausedByASkip(e))) {
        findings.addUnreadable(explanations().of(e), e.getCause());
      }
    } catch (NumberFormatException e) {
      // Jackson wraps this only within an object or a collection.
      findings.addUnreadable(Findings.sentence("", "the value is not valid"), e);
    }
    findings.throwIfAny();
    return value;
  }

  /** Whether a setter or a collection has refused the null that stands for an invalid object. */
  private static boolean isCausedByASkip(JacksonException e) {
    return e.getCause() instanceof NullPointerException
        || e instanceof InvalidNullException
        || (e instanceof MismatchedInputException mismatch
            && !(e instanceof InvalidTypeIdException)
            && mismatch.getCurrentToken() == JsonToken.END_OBJECT);
  }

  @Override
  public @Nullable Object readResponse(byte[] json, Type type) {
    try {
      return reader(type).readValue(json);
    } catch (InvalidDefinitionException e) {
      throw e;
    } catch (JacksonException e) {
      throw new BindingException(List.of(explanations().of(e)));
    }
  }

  private ObjectReader reader(Type type) {
    ObjectMapper mapper = setup().mapperFor(view);
    if (view == null && type instanceof Class<?> plain) {
      ObjectReader known = setup().readers().get(plain);
      return known != null ? known : setup().readers().computeIfAbsent(plain, mapper::readerFor);
    }
    ObjectReader reader = mapper.readerFor(mapper.constructType(StrictType.plain(type)));
    return view == null ? reader : reader.withView(view);
  }

  private Explanations explanations() {
    return new Explanations(setup().mapper().deserializationConfig(), setup().kinds());
  }

  private Setup setup() {
    return setup != null ? setup : Defaults.SETUP;
  }
}
