package org.mdsp.verify;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.collect.Lists;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.mdsp.model.Instance;
import org.mdsp.model.Schedule;
import org.mdsp.model.Solver;
import org.mdsp.verify.internal.cases.Known;

/** One run of an {@link Auditor}: hears the cases on several threads, and tallies them in order. */
final class Audit {
  private static final int AHEAD_PER_THREAD = 64;

  /** The rulings on one instance. Oracles appear only when they are at fault. */
  private record Outcome(
      Instance instance,
      boolean climbing,
      Map<Tally, Ruling> subjects,
      Map<Solver, Ruling> oracles) {}

  private final Court court;
  private final List<Tally> tallies;
  private final Map<String, Tally> faultyOracles = new LinkedHashMap<>();

  /**
   * A solver that fills the heap makes other threads fail too, so from then on cases are heard one
   * by one.
   */
  private volatile boolean alone;

  Audit(Court court, List<? extends Solver> subjects) {
    this.court = court;
    tallies =
        subjects.stream().distinct().map(subject -> new Tally(subject, subject.name())).toList();
  }

  AuditReport run(List<Instance> instances, int threads, IntConsumer listener) {
    int done = threads > 1 ? hearTogether(instances, threads, listener) : 0;
    for (; done < instances.size(); done++) {
      tally(hear(instances.get(done), false).orElseThrow());
      listener.accept(done + 1);
    }
    return new AuditReport(
        Stream.concat(tallies.stream(), faultyOracles.values().stream())
            .map(tally -> tally.summary(court))
            .toList());
  }

  /**
   * Returns how many cases are done: all, unless the heap ran out or this thread was interrupted.
   */
  private int hearTogether(List<Instance> instances, int threads, IntConsumer listener) {
    ExecutorService pool =
        Executors.newFixedThreadPool(threads, task -> Watch.daemon(task, "mdsp-audit"));
    Deque<Future<Optional<Outcome>>> running = new ArrayDeque<>();
    int done = 0;
    try {
      while (done < instances.size()) {
        while (done + running.size() < instances.size()
            && running.size() < (long) AHEAD_PER_THREAD * threads) {
          Instance instance = instances.get(done + running.size());
          running.add(pool.submit(() -> alone ? Optional.empty() : hear(instance, true)));
        }
        Optional<Outcome> outcome = running.remove().get();
        if (outcome.isEmpty()) {
          break;
        }
        tally(outcome.get());
        listener.accept(++done);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (OutOfMemoryError e) {
      alone = true;
    } catch (ExecutionException e) {
      if (!(e.getCause() instanceof OutOfMemoryError)) {
        Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
        throw new IllegalStateException(e);
      }
    } finally {
      pool.shutdownNow();
      Uninterruptibles.awaitTerminationUninterruptibly(pool);
    }
    return done;
  }

  /**
   * Empty if the heap ran out while other cases were being heard, since anything may then be to
   * blame.
   */
  private Optional<Outcome> hear(Instance instance, boolean inCompany) {
    Optional<Known> rung = Climb.find(instance);
    Known known = rung.orElseGet(() -> new Known(instance, Schedule.of(List.of())));
    Outcome outcome =
        new Outcome(instance, rung.isPresent(), new LinkedHashMap<>(), new LinkedHashMap<>());
    List<Tally> called = new ArrayList<>();
    for (Tally tally : tallies) {
      Optional<String> excuse =
          court.isAdjourned() ? Optional.of("since the audit was stopped") : tally.ban();
      if (excuse.isPresent()) {
        outcome.subjects().put(tally, Ruling.notRun(excuse.get(), known));
      } else if (!outcome.climbing() || !tally.isWinded()) {
        called.add(tally);
      }
    }
    Hearing hearing = new Hearing(known, Lists.transform(called, tally -> tally.solver), court);
    hearing.consultOracles();
    if (inCompany && hearing.ranOutOfMemory()) {
      alone = true;
      return Optional.empty();
    }
    for (Tally tally : called) {
      hearing
          .ruling(tally.solver)
          .ifPresent(
              ruling -> {
                outcome.subjects().put(tally, ruling);
                tally.notice(ruling, outcome.climbing());
              });
    }
    for (Solver oracle : hearing.oracles()) {
      hearing
          .ruling(oracle)
          .filter(
              ruling ->
                  ruling.judgement().verdict() == Verdict.VIOLATION
                      && tallies.stream().noneMatch(tally -> tally.solver.equals(oracle)))
          .ifPresent(ruling -> outcome.oracles().put(oracle, ruling));
    }
    return Optional.of(outcome);
  }

  private void tally(Outcome outcome) {
    outcome
        .subjects()
        .forEach((tally, ruling) -> tally.add(outcome.instance(), ruling, outcome.climbing()));
    outcome
        .oracles()
        .forEach(
            (faulty, ruling) ->
                faultyOracles
                    .computeIfAbsent(faulty.name() + " (oracle)", name -> new Tally(faulty, name))
                    .add(outcome.instance(), ruling, false));
  }
}
