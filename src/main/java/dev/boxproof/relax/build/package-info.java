/**
 * Builds convex and concave estimators as expressions with short decimal coefficients.
 *
 * <p>Coefficients are rounded the safe way, and by a hair more, so that the prover has slack
 * wherever a contact is not exact. Nothing here is trusted: what is built is then proved.
 */
@Internal
@NullMarked
package dev.boxproof.relax.build;

import dev.boxproof.annotation.Internal;
import org.jspecify.annotations.NullMarked;
