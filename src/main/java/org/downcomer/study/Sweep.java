package org.downcomer.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An immutable plan to solve a column at each of many points. Results come in the points' order and
 * do not depend on the threads, the shard or where a run begins. Memory does not grow with the
 * number of points.
 *
 * @param <C> the kind of case that is made of each point
 */
public final class Sweep<C extends Case> {
  /** The most threads of a sweep. */
  public static final int MAX_THREADS = 1024;

  /** A warm sweep starts cold this often, so that threads and shards can share a long line. */
  private static final int CHAIN = 50;

  /** How many points each thread may be ahead of the oldest one that is not yet delivered. */
  private static final int LEAD = 2 * CHAIN;

  private final Points points;
  private final Function<double[], C> maker;
  private final boolean warm;
  private final int threads;
  private final long first;
  private final long end;

  private Sweep(
      Points points, Function<double[], C> maker, boolean warm, int threads, long first, long end) {
    this.points = points;
    this.maker = maker;
    this.warm = warm;
    this.threads = threads;
    this.first = first;
    this.end = end;
  }

  /**
   * A cold sweep on all cores.
   *
   * @param maker turns a point's values into a case; several threads call it at once. What it
   *     throws becomes that point's {@link Trial#error}
   */
  public static <C extends Case> Sweep<C> over(Points points, Function<double[], C> maker) {
    int cores = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    return new Sweep<>(points, maker, false, cores, 0, points.size());
  }

  /**
   * A copy that starts each point from the last converged one before it. The first point of each
   * line of a grid, and every 50th after it, starts cold.
   */
  public Sweep<C> withWarmStart(boolean value) {
    return new Sweep<>(points, maker, value, threads, first, end);
  }

  /** A copy that solves on so many threads. */
  public Sweep<C> withThreads(int count) {
    if (count < 1 || count > MAX_THREADS) {
      throw new IllegalArgumentException("a sweep has from 1 to " + MAX_THREADS + " threads");
    }
    return new Sweep<>(points, maker, warm, count, first, end);
  }

  /** Part {@code number}, from 1, of {@code count} even parts that in order make up this sweep. */
  public Sweep<C> shard(int number, int count) {
    if (number < 1 || number > count) {
      throw new IllegalArgumentException("there is no shard " + number + " of " + count);
    }
    return new Sweep<>(points, maker, warm, threads, cut(number - 1, count), cut(number, count));
  }

  private long cut(int parts, int count) {
    return first + size() / count * parts + size() % count * parts / count;
  }

  /** A copy without its first points, to go on where an earlier run stopped. */
  public Sweep<C> skip(long count) {
    if (count < 0 || count > size()) {
      throw new IllegalArgumentException("cannot skip " + count + " of " + size() + " points");
    }
    return new Sweep<>(points, maker, warm, threads, first + count, end);
  }

  /** The index of the first point that this sweep solves. */
  public long firstIndex() {
    return first;
  }

  /** The number of points that this sweep solves. */
  public long size() {
    return end - first;
  }

  /** Solves one of the points by itself, with the result that a whole run gives it. */
  public Trial<C> trial(long index) {
    return new Trial<>(index, points.get(index), maker, neighborOf(index));
  }

  /** Solves every point, and hands each trial to the sink in order, on the calling thread. */
  public void run(Consumer<? super Trial<C>> sink) {
    this.<Trial<C>>run(trial -> trial, sink);
  }

  /**
   * Solves every point. What either function throws ends the sweep and reaches the caller.
   *
   * @param digest makes a row of a trial, on the thread that solved it; put costly work here
   * @param sink gets each row in order, on the calling thread, as soon as those before it are done
   * @throws CancellationException if the calling thread is interrupted
   */
  public <R> void run(Function<Trial<C>, R> digest, Consumer<? super R> sink) {
    if (threads == 1) {
      solve(first, end, trial -> sink.accept(digest.apply(trial)));
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads, Sweep::worker);
    try {
      Deque<CompletableFuture<R>> pending = new ArrayDeque<>();
      long next = first;
      for (long delivered = first; delivered < end; delivered++) {
        while (next < end && pending.size() < LEAD * threads) {
          next = submitChain(next, digest, pool, pending);
        }
        sink.accept(await(pending.remove()));
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static Thread worker(Runnable work) {
    Thread thread = new Thread(work, "downcomer-sweep");
    thread.setDaemon(true);
    return thread;
  }

  /** Queues the points from an index to the next cold start, and gives that one's index. */
  private <R> long submitChain(
      long from,
      Function<Trial<C>, R> digest,
      ExecutorService pool,
      Deque<CompletableFuture<R>> pending) {
    List<CompletableFuture<R>> rows = new ArrayList<>();
    do {
      rows.add(new CompletableFuture<>());
    } while (from + rows.size() < end && sinceColdStart(from + rows.size()) > 0);
    pending.addAll(rows);
    long to = from + rows.size();
    pool.execute(
        () -> {
          try {
            solve(from, to, t -> rows.get((int) (t.index() - from)).complete(digest.apply(t)));
          } catch (Throwable thrown) {
            rows.forEach(row -> row.completeExceptionally(thrown));
          }
        });
    return to;
  }

  private static <R> R await(CompletableFuture<R> row) {
    try {
      stopIfInterrupted();
      return row.get();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw interruption();
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof RuntimeException thrown
          ? thrown
          : new IllegalStateException(failed.getCause());
    }
  }

  private void solve(long from, long to, Consumer<Trial<C>> sink) {
    Trial<C> neighbor = from < to ? neighborOf(from) : null;
    for (long index = from; index < to; index++) {
      stopIfInterrupted();
      neighbor = sinceColdStart(index) == 0 ? null : neighbor;
      Trial<C> trial = new Trial<>(index, points.get(index), maker, neighbor);
      neighbor = trial.converged() ? trial : neighbor;
      sink.accept(trial);
    }
  }

  /** Solves again what comes before a point in its chain, so that it gets the same start. */
  private @Nullable Trial<C> neighborOf(long index) {
    List<Trial<C>> converged = new ArrayList<>();
    solve(
        index - sinceColdStart(index),
        index,
        trial -> Optional.of(trial).filter(Trial::converged).ifPresent(converged::add));
    return converged.isEmpty() ? null : converged.get(converged.size() - 1);
  }

  private long sinceColdStart(long index) {
    return warm ? index % points.lineLength() % CHAIN : 0;
  }

  private static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw interruption();
    }
  }

  private static CancellationException interruption() {
    return new CancellationException("the sweep was interrupted");
  }
}
