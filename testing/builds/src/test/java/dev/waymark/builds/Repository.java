package dev.waymark.builds;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.maven.model.Model;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;

/** Reads Waymark's own files. */
final class Repository {
  static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

  private Repository() {}

  static Model pom(Path folder) {
    try (InputStream in = Files.newInputStream(folder.resolve("pom.xml"))) {
      return new MavenXpp3Reader().read(in);
    } catch (IOException | XmlPullParserException e) {
      throw new IllegalStateException("cannot read the POM in " + folder, e);
    }
  }

  /** Returns the modules of a checkout that are installed. */
  static List<Model> released(Path root) {
    return pom(root).getModules().stream()
        .map(module -> pom(root.resolve(module)))
        .filter(Repository::isInstalled)
        .toList();
  }

  /** Whether a module is installed, and has a jar. */
  static boolean isLibrary(Model module) {
    return isInstalled(module) && !module.getPackaging().equals("pom");
  }

  private static boolean isInstalled(Model module) {
    return !"true".equals(module.getProperties().getProperty("maven.install.skip"));
  }

  /** Returns the code blocks of one language in a page, as they are printed. */
  static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```$")
        .matcher(Files.readString(ROOT.resolve(page)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
