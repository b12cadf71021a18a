/**
 * Ranges of expressions and of their Hessians, for the {@code range} command.
 *
 * <p>Each bound is a verdict of the prover or, for many digits, a tangent plane enclosed in the
 * precise tier. A bug here could yield a false enclosure.
 */
@Internal
@NullMarked
package dev.boxproof.optimize.range;

import dev.boxproof.annotation.Internal;
import org.jspecify.annotations.NullMarked;
