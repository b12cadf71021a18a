/**
 * The prover: it searches for a proof of a claim, or for a witness against it.
 *
 * <p>Search may guess; only rules conclude. A verdict rests on {@link dev.boxproof.rules} and on
 * double-precision enclosures, and a certificate lets the checker confirm it without the latter.
 */
@NullMarked
package dev.boxproof.prove;

import org.jspecify.annotations.NullMarked;
