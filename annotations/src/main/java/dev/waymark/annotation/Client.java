package dev.waymark.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a typed HTTP client, {@code <Type>Client}, for a class or an interface with routes. Add
 * the dependency {@code dev.waymark:waymark-client}.
 *
 * <pre>{@code
 * @Client
 * interface Greetings {
 *   @Route("/hello/{name}")
 *   String hello(String name);
 * }
 * }</pre>
 *
 * <pre>{@code
 * Greetings greetings = new GreetingsClient(ClientConfig.of("https://api.example.com"));
 * String text = greetings.hello("Ada"); // GET /hello/Ada
 * }</pre>
 *
 * <p>The client of an interface implements that interface. Each abstract method needs a {@link
 * Route}, in the interface itself or in one that it extends. To get a client for an interface from
 * a jar, extend it with an empty interface and annotate that one.
 *
 * <p>The client of a class does not extend the class. Its methods have only the parameters that are
 * sent, so callers need neither the class nor its {@link Context} types.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Client {}
