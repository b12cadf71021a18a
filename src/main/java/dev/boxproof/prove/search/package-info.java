/**
 * Branch and bound over boxes, for one sign or convexity goal at a time.
 *
 * <p>Points found here are only candidates, which the prover confirms exactly. A closed search is a
 * proof, so a bug here could yield a false PROVED, though not a valid certificate.
 */
@Internal
@NullMarked
package dev.boxproof.prove.search;

import dev.boxproof.annotation.Internal;
import org.jspecify.annotations.NullMarked;
