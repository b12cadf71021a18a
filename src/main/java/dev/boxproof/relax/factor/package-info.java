/**
 * What relaxations need to know of an expression's parts: its univariate functions, its products of
 * powers, and the transformations that make these convex or concave.
 *
 * <p>Sampling only suggests a transformation; the prover confirms it. The lines under a {@link
 * dev.boxproof.relax.factor.Curve} rest on double-precision enclosures, so a bug here could yield
 * an invalid cut, though not a false proof.
 */
@Internal
@NullMarked
package dev.boxproof.relax.factor;

import dev.boxproof.annotation.Internal;
import org.jspecify.annotations.NullMarked;
