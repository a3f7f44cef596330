package dev.waymark.client.generated;

import dev.waymark.client.ClientConfig;
import dev.waymark.client.internal.Threads;
import dev.waymark.generated.GenericType;
import dev.waymark.http.Events;
import dev.waymark.http.Response;
import java.lang.reflect.Type;

/**
 * One call of a route that sends events. It connects for each subscriber.
 *
 * @param <T> the type of an event's value
 */
public final class RemoteEvents<T> {
  private final RemoteCall<Answer> call;
  private final Type type;

  private RemoteEvents(RemoteCall<Response> call, Type type) {
    this.call = call.expecting(Reply.answer());
    this.type = type;
  }

  /** Takes a call that has all its values. */
  public static <T> RemoteEvents<T> of(RemoteCall<Response> call, Class<T> type) {
    return new RemoteEvents<>(call, type);
  }

  /** Takes a call that has all its values. */
  public static <T> RemoteEvents<T> of(RemoteCall<Response> call, GenericType<T> type) {
    return new RemoteEvents<>(call, type.type());
  }

  /** Returns the events. Nothing is sent until they are subscribed to. */
  public Events<T> send(ClientConfig config) {
    return Events.of(
        sink -> Threads.POOL.execute(new EventReading<>(call, accepting(config), type, sink)));
  }

  /** Sends the call and waits for the head of its response. The caller closes the body. */
  public Response sendRaw(ClientConfig config) {
    return call.sendRaw(accepting(config));
  }

  /** The transport streams a body only for a request that asks for exactly this. */
  private static ClientConfig accepting(ClientConfig config) {
    return config.withHeader("Accept", Transport.EVENTS);
  }
}
