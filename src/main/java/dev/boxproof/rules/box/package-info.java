/**
 * The rules of a subdivision, in the precise tier. The checker replays certificates with them, and
 * the prover searches with them where doubles are too coarse.
 *
 * <p>A bug here could yield a false proof, and a valid-looking certificate for it.
 */
@Internal
@NullMarked
package dev.boxproof.rules.box;

import dev.boxproof.annotation.Internal;
import org.jspecify.annotations.NullMarked;
