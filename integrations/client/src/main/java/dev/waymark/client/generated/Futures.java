package dev.waymark.client.generated;

import dev.waymark.client.ClientException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** What {@link CompletableFuture} leaves to its users. */
@SuppressWarnings("FutureReturnValueIgnored") // These callbacks cannot fail.
final class Futures {
  private Futures() {}

  /** Completes {@code target} as {@code source} completes, and returns it. */
  static <T> CompletableFuture<T> feed(CompletableFuture<T> source, CompletableFuture<T> target) {
    source.whenComplete(
        (value, failure) -> {
          if (failure == null) {
            target.complete(value);
          } else {
            target.completeExceptionally(cause(failure));
          }
        });
    return target;
  }

  /** Runs an action once a future is done, in whichever way. */
  static void whenDone(CompletableFuture<?> future, Runnable action) {
    future.whenComplete((value, failure) -> action.run());
  }

  static Throwable cause(Throwable failure) {
    return failure instanceof CompletionException && failure.getCause() != null
        ? failure.getCause()
        : failure;
  }

  static <T> T await(CompletableFuture<T> future, String route) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      future.cancel(true);
      Thread.currentThread().interrupt();
      throw new ClientException(ClientException.Reason.INTERRUPTED, route + " was interrupted", e);
    } catch (ExecutionException e) {
      Throwable cause = e.getCause();
      if (cause instanceof ClientException) {
        // The caller's stack tells more than that of a pool thread.
        cause.fillInStackTrace();
      }
      if (cause instanceof Error error) {
        throw error;
      }
      throw cause instanceof RuntimeException unchecked
          ? unchecked
          : new CompletionException(cause);
    }
  }
}
