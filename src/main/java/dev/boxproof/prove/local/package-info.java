/**
 * Local optimisation in plain doubles, and the exact points and boxes that its results suggest.
 *
 * <p>All of it is deterministic, and all of it is guesswork that {@link dev.boxproof.rules} then
 * confirms, so a bug here cannot yield a false proof.
 */
@Internal
@NullMarked
package dev.boxproof.prove.local;

import dev.boxproof.annotation.Internal;
import org.jspecify.annotations.NullMarked;
