/** File uploads in forms. It has no API: the runtime finds it. */
module dev.waymark.multipart {
  requires dev.waymark.runtime;
  requires org.eclipse.jetty.http;
  requires static org.jspecify;

  provides dev.waymark.internal.binding.Multipart with
      dev.waymark.multipart.MultipartReader;
}
