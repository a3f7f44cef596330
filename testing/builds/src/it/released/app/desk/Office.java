package desk;

import dev.waymark.annotation.Body;
import dev.waymark.annotation.Context;
import dev.waymark.annotation.Flatten;
import dev.waymark.annotation.Length;
import dev.waymark.annotation.QueryState;
import dev.waymark.annotation.Requires;
import dev.waymark.annotation.Route;
import dev.waymark.annotation.Use;
import dev.waymark.http.Handler;
import dev.waymark.http.HttpMethod;
import dev.waymark.http.Middleware;
import dev.waymark.http.Request;
import dev.waymark.http.Response;
import java.io.IOException;
import java.io.InputStream;
import lending.Member;
import lending.Paging;
import lending.Price;
import lending.SignIn;

@Route("/office")
@Use({SignIn.class, Office.StaffOnly.class})
public final class Office {
  @Requires(Member.class)
  public static final class StaffOnly implements Middleware {
    @Override
    public Response handle(Request request, Handler next) throws Exception {
      boolean staff = request.context(Member.class).name().equals("staff");
      return staff ? next.handle(request) : Response.forbidden();
    }
  }

  /** A state that holds two from the library. */
  @QueryState
  public record Order(@Length(min = 2) String title, Price price, @Flatten Paging paging) {}

  @Route
  public String home(@Context Member member, Request request) {
    return member.name() + " at " + request.encodedPath();
  }

  @Route(value = "/orders", method = HttpMethod.POST)
  public String order(@Body Order order) {
    return order.toString();
  }

  @Route(value = "/note", method = HttpMethod.PUT)
  public String note(@Body String text) {
    return text;
  }

  @Route(value = "/scan", method = HttpMethod.PUT)
  public int scan(@Body byte[] bytes) {
    return bytes.length;
  }

  @Route(value = "/import", method = HttpMethod.PUT)
  public int load(@Body InputStream stream) throws IOException {
    return stream.readAllBytes().length;
  }
}
