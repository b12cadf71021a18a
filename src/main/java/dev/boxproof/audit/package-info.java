/**
 * Turns a solver's statements into claims, and has the prover decide them.
 *
 * <p>Points found by local search are only hints, which the prover confirms. A bug here could state
 * the wrong claim, but not prove a false one; a certificate shows the claim that was decided.
 */
@NullMarked
package dev.boxproof.audit;

import org.jspecify.annotations.NullMarked;
