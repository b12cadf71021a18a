/**
 * Goals, proofs and witnesses as plain data, and the certificate format that stores them.
 *
 * <p>{@link dev.boxproof.proof.Goals} says what a claim means, so a bug here could yield a false
 * proof. Of this package only {@link dev.boxproof.proof.Witness} is public API.
 */
@NullMarked
package dev.boxproof.proof;

import org.jspecify.annotations.NullMarked;
