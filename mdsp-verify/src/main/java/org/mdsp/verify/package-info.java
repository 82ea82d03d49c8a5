/**
 * Checks answers, so that nobody has to trust a solver. Start at {@link org.mdsp.verify.Auditor} or
 * {@link org.mdsp.verify.RegressionSuite}.
 *
 * <p>A case starts as an instance, from {@code Instances}, the regression suite or the user. A
 * {@code Hearing} runs the solvers and the oracles on it, each as an {@code Attempt} that survives
 * a hang. Each {@code Answer} is first checked alone, for feasibility, its certificate and any
 * proof. The answers together are the {@code Evidence}: the best schedule and the best bound known.
 * Holding an answer's claims against that gives its {@code Judgement}, and so its verdict. A {@code
 * Tally} gathers a solver's judgements, and the {@code Shrinker} reduces the first violation of
 * each kind to a {@code Finding}.
 *
 * <p>The checks share no feasibility or bound code with the solvers, and decide in exact
 * arithmetic.
 */
@NullMarked
package org.mdsp.verify;

import org.jspecify.annotations.NullMarked;
