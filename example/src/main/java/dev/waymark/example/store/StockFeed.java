package dev.waymark.example.store;

import dev.waymark.example.catalog.Catalog;
import dev.waymark.example.web.Words;
import dev.waymark.http.WebSocket;
import java.io.IOException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** One customer's connection, which is sent the stock of one product in words. */
final class StockFeed implements WebSocket {
  /** A send waits for a slow client, which must not hold up the sale that caused it. */
  private static final Executor SENDERS = Executors.newCachedThreadPool(StockFeed::daemon);

  private final Catalog catalog;
  private final String slug;
  private volatile Runnable stopWatching = () -> {};

  StockFeed(Catalog catalog, String slug) {
    this.catalog = catalog;
    this.slug = slug;
  }

  @Override
  public void onOpen(Session session) {
    stopWatching =
        catalog.watch(
            product -> {
              if (product.slug().equals(slug)) {
                SENDERS.execute(() -> send(session));
              }
            });
    send(session);
  }

  @Override
  public void onClose(Session session, int code, String reason) {
    stopWatching.run();
  }

  /** Reads the stock under the lock, so that the last message is never a stale one. */
  private synchronized void send(Session session) {
    try {
      session.sendText(Words.stock(catalog.find(slug).orElseThrow()));
    } catch (IOException e) {
      onError(session, e);
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "stock-feed");
    thread.setDaemon(true);
    return thread;
  }
}
