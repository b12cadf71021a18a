/**
 * Convex and concave estimators that are proved exactly as printed, their gaps, and cuts.
 *
 * <p>An estimator is returned only after the prover has proved the text that states it, so a bug
 * here cannot yield a false proof. Cuts and gap enclosures rest on double-precision intervals.
 */
@NullMarked
package dev.boxproof.relax;

import org.jspecify.annotations.NullMarked;
