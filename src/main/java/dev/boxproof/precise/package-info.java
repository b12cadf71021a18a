/**
 * Exact rationals, and intervals with Apfloat endpoints at any precision.
 *
 * <p>Every interval operation contains all the true results. That rests on {@link
 * java.math.BigInteger} and on Apfloat's exact sums, products and comparisons, never on a library's
 * elementary functions. The checker trusts this package: a bug here could yield a false proof.
 */
@NullMarked
package dev.boxproof.precise;

import org.jspecify.annotations.NullMarked;
