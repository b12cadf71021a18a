/**
 * Exact algebra: is this expression zero, and what are its factors.
 *
 * <p>Every answer is about the points where the given expressions have a value and the assumed
 * facts hold. A bug here could yield a false proof, except in {@code Factoring}, {@code Factor} and
 * {@code Pairing}, whose results are only hints.
 */
@Internal
@NullMarked
package dev.boxproof.algebra;

import dev.boxproof.annotation.Internal;
import org.jspecify.annotations.NullMarked;
