/**
 * Immutable, shared expression graphs, with their derivatives, domains and text.
 *
 * <p>Building an expression never changes its value or the set of points where it has one. The
 * checker trusts this package: a bug here could yield a false proof.
 */
@NullMarked
package dev.boxproof.expr;

import org.jspecify.annotations.NullMarked;
