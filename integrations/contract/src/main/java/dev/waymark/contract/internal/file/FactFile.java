package dev.waymark.contract.internal.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.contract.internal.file.UnreadableFileException.Damage;
import dev.waymark.contract.internal.model.Contract;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a lock or a manifest, however an editor or a checkout has saved it. */
final class FactFile {
  /** The newest format of both kinds of file. Every later release must read every earlier lock. */
  static final int FORMAT = 2;

  private static final Pattern CONFLICT = Pattern.compile("(<{7,}|={7,}|>{7,}|\\|{7,})( .*)?");

  private static final Pattern COMMENT = Pattern.compile("[\\h\\uFEFF]*#");

  private FactFile() {}

  /**
   * Returns the contract of each application in a file.
   *
   * @param kind the first word of the file
   */
  static List<Contract> read(Path file, String kind) throws IOException {
    List<String> lines = described(file, Files.readAllBytes(file), FactFile::lines);
    Pattern heading = Pattern.compile(kind + "\\s+(\\d{1,9})(\\s.*)?");
    for (String line : lines) {
      // Before all else, since a later format may differ in every other way.
      Matcher declared = heading.matcher(line.strip());
      if (declared.matches()) {
        int format = Integer.parseInt(declared.group(1));
        if (format > FORMAT) {
          throw new UnreadableFileException(
              Damage.NEWER_FORMAT,
              file
                  + " has format "
                  + format
                  + ", and this release reads up to format "
                  + FORMAT
                  + ".");
        }
      }
    }
    for (int i = 0; i < lines.size(); i++) {
      if (CONFLICT.matcher(lines.get(i)).matches()) {
        throw new UnreadableFileException(
            Damage.MERGE_CONFLICT, file + " has a merge-conflict marker on line " + (i + 1) + ".");
      }
    }
    return described(file, lines, all -> contracts(all, kind));
  }

  private static <I, O> O described(Path file, I input, Function<I, O> step) {
    try {
      return step.apply(input);
    } catch (UnreadableFileException e) {
      throw new UnreadableFileException(file + " cannot be read: " + e.getMessage());
    }
  }

  private static List<String> lines(byte[] bytes) {
    CharBuffer text = CharBuffer.allocate(bytes.length);
    Charset charset = charset(bytes);
    if (charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError()) {
      long line = text.flip().chars().filter(c -> c == '\n').count() + 1;
      throw new UnreadableFileException(
          "line " + line + " is not " + charset + "; save the file as UTF-8");
    }
    return text.flip().toString().replaceFirst("^\uFEFF+", "").lines().toList();
  }

  /** The file starts with ASCII, so a zero byte tells UTF-16 where no byte-order mark does. */
  private static Charset charset(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    } else if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
      return UTF_16BE;
    }
    return bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) ? UTF_16LE : UTF_8;
  }

  static List<Contract> contracts(List<String> lines, String kind) {
    Map<String, List<Fact>> apps = new TreeMap<>();
    List<Fact> section = null;
    boolean started = false;
    for (int i = 0; i < lines.size(); i++) {
      Fact fact =
          COMMENT.matcher(lines.get(i)).lookingAt() ? Fact.of() : Fact.parse(i + 1, lines.get(i));
      if (fact.words().isEmpty()) {
        continue;
      }
      if (IntStream.rangeClosed(1, FORMAT)
          .anyMatch(format -> fact.words().equals(List.of(kind, Integer.toString(format))))) {
        started = true;
      } else if (!started) {
        throw fact.refused("should be \"" + kind + " 1\"");
      } else if (fact.word(0).equals("app") && fact.words().size() == 2) {
        section = apps.computeIfAbsent(fact.word(1), name -> new ArrayList<>());
      } else if (section == null) {
        throw fact.refused("comes before any \"app\" line");
      } else {
        section.add(fact);
      }
    }
    if (apps.isEmpty()) {
      throw new UnreadableFileException(started ? "it names no application" : "it is empty");
    }
    return apps.entrySet().stream()
        .map(app -> ContractReader.read(app.getKey(), app.getValue()))
        .toList();
  }
}
