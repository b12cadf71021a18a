/**
 * Branch and bound over boxes, for one sign or convexity goal at a time.
 *
 * <p>{@code BranchAndBound} deals boxes to {@code Task}s. A {@code SignExaminer} or a {@code
 * ConvexExaminer} applies the rules of {@code docs/subdivision.md} to them in doubles, a batch at a
 * time. What doubles cannot settle goes to {@code StubbornBoxes}, and a {@code Lookout} decides
 * when to hunt for counterexamples.
 *
 * <p>Points found here are only candidates, which the prover confirms exactly. A closed search is a
 * proof, so a bug here could yield a false PROVED, though not a valid certificate.
 */
@Internal
@NullMarked
package dev.boxproof.prove.search;

import dev.boxproof.annotation.Internal;
import org.jspecify.annotations.NullMarked;
