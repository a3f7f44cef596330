package dev.waymark.jetty;

import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jetty.util.VirtualThreads;
import org.eclipse.jetty.util.thread.ThreadPool;

/** Counts the pool's threads that a slow upload could keep waiting. Virtual threads are free. */
final class UploadThreads {
  private final ThreadPool.SizedThreadPool pool;
  private final AtomicInteger taken = new AtomicInteger();

  UploadThreads(ThreadPool.SizedThreadPool pool) {
    this.pool = pool;
  }

  /**
   * Takes a thread, if there is one to spare.
   *
   * @param needed false if the body could arrive without one, which gets it only in quiet times
   */
  boolean tryTake(boolean needed) {
    int most = most(needed);
    return taken.getAndUpdate(count -> count < most ? count + 1 : count) < most;
  }

  void giveBack() {
    taken.decrementAndGet();
  }

  boolean areAllTaken() {
    return taken.get() >= most(true);
  }

  private int most(boolean needed) {
    return VirtualThreads.isUseVirtualThreads(pool)
        ? Integer.MAX_VALUE
        : needed ? pool.getMaxThreads() / 4 * 3 : pool.getMaxThreads() / 25;
  }
}
