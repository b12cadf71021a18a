/**
 * Binary64 intervals with the set-based meaning of IEEE 1788.
 *
 * <p>Every operation returns an interval that contains f(x) for each x of its arguments at which f
 * has a value. The package trusts IEEE 754 arithmetic, and the error bounds that {@link
 * java.lang.Math} documents for its elementary functions other than {@code pow}. A bug here could
 * yield a false proof, but not one whose certificate passes the checker.
 */
@NullMarked
package dev.boxproof.interval;

import org.jspecify.annotations.NullMarked;
