package lending;

import dev.waymark.annotation.Provides;
import dev.waymark.http.Handler;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import java.util.Map;
import java.util.Optional;

@Provides(Member.class)
public record SignIn(Map<String, Member> sessions) implements Middleware {
  @Override
  public Response handle(Request request, Handler next) throws Exception {
    Optional<Member> member = request.cookie("session").map(sessions::get);
    return member.isEmpty()
        ? Response.forbidden()
        : next.handle(request.with(Member.class, member.get()));
  }
}
