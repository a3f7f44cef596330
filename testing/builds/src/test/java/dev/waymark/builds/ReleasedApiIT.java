package dev.waymark.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waymark.testing.Release;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.model.JApiMethod;
import japicmp.output.OutputFilter;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.IOException;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.CtMethod;
import javassist.Modifier;
import javassist.bytecode.AnnotationDefaultAttribute;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program written against the release still compiles and links. */
class ReleasedApiIT {
  /** What is public only to cross a package. Neither users nor generated code name it. */
  private static final String NOT_API = "dev.waymark.internal;dev.waymark.processor.*.*";

  private static Release release;

  @TempDir Path folder;

  @BeforeAll
  static void build() throws Exception {
    release = Release.get();
  }

  static List<String> publishedModules() {
    return Repository.pom(release.checkout()).getModules().stream()
        .filter(module -> Repository.isLibrary(Repository.pom(release.checkout().resolve(module))))
        .toList();
  }

  private static Path today(String module) {
    return Today.classes(Repository.pom(release.checkout().resolve(module)).getArtifactId());
  }

  @ParameterizedTest
  @MethodSource("publishedModules")
  void japicmpFindsNoBreak(String module) throws IOException {
    assertThat(breaks(module, today(module))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("publishedModules")
  void aModuleKeepsItsNameAndItsExports(String module) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(release.jar(module))) {
      assertThat(moduleApi(today(module))).containsAll(moduleApi(jar.getPath("/")));
    }
  }

  @Test
  void thePluginKeepsItsGoalsAndProperties() throws IOException {
    String module = "integrations/maven-plugin";
    try (FileSystem jar = FileSystems.newFileSystem(release.jar(module))) {
      assertThat(pluginApi(today(module)))
          .containsAll(pluginApi(jar.getPath("/")))
          .contains("<goal>check<", "${waymark.lockFile}");
    }
  }

  @Test
  void aMethodThatOnlyGeneratedCodeCallsIsHeldToo() throws Throwable {
    Path broken =
        Sabotage.of(
            "waymark-runtime",
            "dev.waymark.generated.Field",
            type -> type.getDeclaredMethod("commaSeparated").setName("withCommas"),
            folder);
    assertThat(breaks("runtime", broken))
        .contains("dev.waymark.generated.Field", "commaSeparated()");
  }

  @Test
  void theProcessorsOwnClassIsHeldToo() throws Throwable {
    Path broken =
        Sabotage.of(
            "waymark-processor",
            "dev.waymark.processor.WaymarkProcessor",
            type -> type.setModifiers(Modifier.setPackage(type.getModifiers())),
            folder);
    assertThat(breaks("processor", broken)).contains("WaymarkProcessor");
  }

  @Test
  void anAnnotationMayNeitherLoseADefaultNorGainAnElementWithoutOne() throws Throwable {
    List<ThrowingConsumer<CtClass>> changes =
        List.of(
            type ->
                type.getDeclaredMethod("method")
                    .getMethodInfo()
                    .removeAttribute(AnnotationDefaultAttribute.tag),
            type -> type.addMethod(new CtMethod(CtClass.intType, "order", new CtClass[0], type)));
    for (ThrowingConsumer<CtClass> change : changes) {
      Path broken =
          Sabotage.of("waymark-annotations", "dev.waymark.annotation.Route", change, folder);
      assertThat(breaks("annotations", broken)).contains("dev.waymark.annotation.Route");
    }
  }

  /** Returns japicmp's report of what is not binary or source compatible, or "" if all is. */
  private String breaks(String module, Path classes) throws IOException {
    Options options = Options.newDefault();
    options.addExcludeFromArgument(Optional.of(NOT_API), false);
    JarArchiveComparatorOptions comparing = JarArchiveComparatorOptions.of(options);
    List<String> today = Today.classPath().stream().map(Path::toString).toList();
    List<String> released = new ArrayList<>();
    release.classPath(module).forEach(jar -> released.add(jar.toString()));
    released.addAll(today);
    comparing.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    comparing.setOldClassPath(released);
    comparing.setNewClassPath(today);
    List<JApiClass> compared =
        new JarArchiveComparator(comparing)
            .compare(
                new JApiCmpArchive(release.jar(module).toFile(), "released"),
                new JApiCmpArchive(Today.jar(classes, folder).toFile(), "today"));
    assertThat(compared).as("the classes that were compared").isNotEmpty();
    List<JApiClass> broken = new ArrayList<>(compared);
    // Until this, package-private members count too.
    new OutputFilter(options).filter(broken);
    broken.removeIf(ReleasedApiIT::isCompatible);
    options.setOutputOnlyModifications(true);
    // The generator drops the classes in which japicmp itself sees no change.
    String names = broken.stream().map(JApiClass::getFullyQualifiedName).toList() + "\n";
    return broken.isEmpty() ? "" : names + new StdoutOutputGenerator(options, broken).generate();
  }

  /** Japicmp takes the elements of an annotation for abstract methods, and sees no defaults. */
  private static boolean isCompatible(JApiClass type) {
    if (type.getOldClass().filter(CtClass::isAnnotation).isEmpty()) {
      return type.isBinaryCompatible() && type.isSourceCompatible();
    }
    return type.isBinaryCompatible()
        && targets(type.getNewClass().orElseThrow())
            .containsAll(targets(type.getOldClass().orElseThrow()))
        && type.getMethods().stream().allMatch(ReleasedApiIT::keepsDefault);
  }

  private static boolean keepsDefault(JApiMethod element) {
    Optional<String> now = element.getNewMethod().flatMap(ReleasedApiIT::defaultOf);
    Optional<String> was = element.getOldMethod().flatMap(ReleasedApiIT::defaultOf);
    return element.getOldMethod().isEmpty() ? now.isPresent() : was.isEmpty() || was.equals(now);
  }

  private static Optional<String> defaultOf(CtMethod element) {
    return Optional.ofNullable(
            element.getMethodInfo2().getAttribute(AnnotationDefaultAttribute.tag))
        .map(Object::toString);
  }

  private static List<ElementType> targets(CtClass annotation) {
    return Stream.of(annotation.getAvailableAnnotations())
        .flatMap(one -> one instanceof Target target ? Stream.of(target.value()) : Stream.empty())
        .toList();
  }

  private static List<String> moduleApi(Path root) throws IOException {
    Path file = root.resolve("module-info.class");
    List<String> api = new ArrayList<>();
    if (Files.exists(file)) {
      ModuleDescriptor module = ModuleDescriptor.read(ByteBuffer.wrap(Files.readAllBytes(file)));
      api.add("module " + module.name());
      module.exports().stream()
          .filter(exports -> !exports.isQualified())
          .forEach(exports -> api.add("exports " + exports.source()));
      module.requires().stream()
          .filter(
              needs -> needs.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
          .forEach(needs -> api.add("requires transitive " + needs.name()));
    }
    return api;
  }

  private static List<String> pluginApi(Path root) throws IOException {
    return Pattern.compile("<(goal|name)>\\w+<|\\$\\{waymark\\.\\w+}")
        .matcher(Files.readString(root.resolve("META-INF/maven/plugin.xml")))
        .results()
        .map(match -> match.group())
        .toList();
  }
}
