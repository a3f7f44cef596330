package dev.waymark.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waymark.routing.Link;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.MappingMatch;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.util.UriUtils;

/** Reads the servlet request of this thread. A WebFlux application never loads this class. */
final class CurrentRequest {
  private CurrentRequest() {}

  static String href(Link link) {
    return basePath(request()) + link;
  }

  static String absolute(Link link) {
    HttpServletRequest request = request();
    String scheme = request.getScheme();
    String name = request.getServerName();
    String host = name.indexOf(':') < 0 || name.startsWith("[") ? name : "[" + name + "]";
    int port = request.getServerPort();
    String base = basePath(request);
    String text = link.toString();
    return port < 0 || port == (scheme.equals("https") ? 443 : 80)
        ? scheme + "://" + host + base + text
        : scheme + "://" + host + ":" + port + base + text;
  }

  private static String basePath(HttpServletRequest request) {
    HttpServletMapping mapping = request.getHttpServletMapping();
    return mapping != null && mapping.getMappingMatch() == MappingMatch.PATH
        ? request.getContextPath() + UriUtils.encodePath(request.getServletPath(), UTF_8)
        : request.getContextPath();
  }

  private static HttpServletRequest request() {
    if (RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current) {
      return current.getRequest();
    }
    throw new IllegalStateException(
        "this thread serves no request; pass the ServerWebExchange, or call link.on(base)");
  }
}
