package desk;

import dev.waymark.annotation.OpenApi;
import dev.waymark.annotation.WebApp;
import dev.waymark.middleware.ETags;
import dev.waymark.middleware.SecurityHeaders;
import lending.Books;

@OpenApi(title = "Desk", version = "1", serve = true)
@WebApp(
    routes = {Books.class, Shelves.class, Status.class, Office.class},
    preRouting = SecurityHeaders.class,
    use = ETags.class)
public final class Desk {}
