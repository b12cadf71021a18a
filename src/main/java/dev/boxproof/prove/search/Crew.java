package dev.boxproof.prove.search;

import dev.boxproof.expr.LargeStack;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs the tasks of a round on as many threads as the effort allows. */
final class Crew {
  private final Method method;
  private final Effort effort;
  private final List<Examiner> examiners = new ArrayList<>();

  Crew(Method method, Effort effort) {
    this.method = method;
    this.effort = effort;
  }

  void run(List<Task> tasks) {
    int threads = Math.min(effort.threads(), tasks.size());
    while (examiners.size() < threads) {
      examiners.add(method.newExaminer());
    }
    AtomicInteger next = new AtomicInteger();
    List<CompletableFuture<Void>> helpers = new ArrayList<>();
    for (Examiner examiner : examiners.subList(1, threads)) {
      helpers.add(CompletableFuture.runAsync(() -> work(examiner, tasks, next), Pool.THREADS));
    }
    work(examiners.get(0), tasks, next);
    for (CompletableFuture<Void> helper : helpers) {
      try {
        helper.join();
      } catch (CompletionException e) {
        throw e.getCause() instanceof RuntimeException cause ? cause : e;
      }
    }
  }

  private void work(Examiner examiner, List<Task> tasks, AtomicInteger next) {
    for (int k = next.getAndIncrement(); k < tasks.size(); k = next.getAndIncrement()) {
      tasks.get(k).run(examiner);
    }
  }

  /** Shared by all searches, and started only when one needs it. Idle threads end by themselves. */
  private static final class Pool {
    static final Executor THREADS =
        Executors.newCachedThreadPool(work -> new LargeStack("boxproof-search", work));
  }
}
