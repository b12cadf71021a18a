/**
 * Support for testing relaxation and interval code with JUnit 5 and jqwik, which users supply.
 *
 * <p>{@link dev.boxproof.testkit.ProofAssertions} and {@link dev.boxproof.testkit.ClaimFileTests}
 * pass only on a proof. {@link dev.boxproof.testkit.SpotChecks} can refute but never prove. The kit
 * only writes claims for the one prover, so a bug here could prove a claim other than the one
 * meant, but not a false one.
 */
@NullMarked
package dev.boxproof.testkit;

import org.jspecify.annotations.NullMarked;
