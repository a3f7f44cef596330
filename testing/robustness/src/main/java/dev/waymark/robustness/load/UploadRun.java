package dev.waymark.robustness.load;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.WebApp;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Limits;
import dev.waymark.http.Upload;
import dev.waymark.jetty.JettyServer;
import dev.waymark.robustness.Jvm;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** Uploads 1 GiB to a server whose heap is 128 MiB, and checks its bytes and its temporary file. */
public final class UploadRun {
  private static final int BLOCK = 1 << 20;
  private static final int BLOCKS = 1024;

  @QueryState
  record Backup(Upload archive) {}

  @WebApp(routes = Backups.class)
  static final class Backups {
    @Route(value = "/", method = HttpMethod.POST)
    String store(@Body Backup backup) throws IOException {
      try (CheckedInputStream in = new CheckedInputStream(backup.archive().stream(), new CRC32())) {
        return in.transferTo(OutputStream.nullOutputStream())
            + " bytes, CRC "
            + in.getChecksum().getValue();
      }
    }
  }

  private UploadRun() {}

  /** Runs {@link #main} in a JVM of its own, and returns whether it passed. */
  public static boolean run() throws IOException, InterruptedException {
    List<String> command =
        List.of(
            "-Xmx128m",
            "-XX:+ExitOnOutOfMemoryError",
            "-Djava.io.tmpdir=" + Jvm.output("upload"),
            UploadRun.class.getName());
    return Jvm.command(command).inheritIO().start().waitFor() == 0;
  }

  /** Is both the server and the client. */
  public static void main(String[] args) throws IOException {
    Limits limits = Limits.defaults().withUploadBytes(1L << 30).withMultipartBytes(2L << 30);
    CRC32 sent = new CRC32();
    long start = System.nanoTime();
    String answer;
    try (JettyServer server =
            JettyServer.builder(UploadRun_BackupsRouter.builder().limits(limits).build())
                .host("127.0.0.1")
                .start();
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
      send(socket.getOutputStream(), sent);
      try (InputStream in = socket.getInputStream()) {
        answer = new String(in.readAllBytes(), US_ASCII);
      }
    }
    long left;
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
      left = files.count();
    }
    boolean intact = answer.endsWith((long) BLOCK * BLOCKS + " bytes, CRC " + sent.getValue());
    System.out.printf(
        "1 GiB under a heap of %d MiB: %s in %.1f s; %d temporary files left%n",
        Runtime.getRuntime().maxMemory() >> 20,
        intact ? "intact" : answer,
        (System.nanoTime() - start) / 1e9,
        left);
    System.exit(intact && left == 0 ? 0 : 1);
  }

  private static void send(OutputStream out, CRC32 checksum) throws IOException {
    String head =
        "--waymark\r\nContent-Disposition: form-data; name=archive; filename=a.bin\r\n\r\n";
    String tail = "\r\n--waymark--\r\n";
    long length = head.length() + (long) BLOCK * BLOCKS + tail.length();
    out.write(
        ("POST / HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Type: multipart/form-data; boundary=waymark\r\nContent-Length: "
                + length
                + "\r\n\r\n"
                + head)
            .getBytes(US_ASCII));
    Random random = new Random(1);
    byte[] block = new byte[BLOCK];
    for (int i = 0; i < BLOCKS; i++) {
      random.nextBytes(block);
      checksum.update(block);
      out.write(block);
    }
    out.write(tail.getBytes(US_ASCII));
  }
}
