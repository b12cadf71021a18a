/**
 * Replays a subdivision, and confirms that its steps leave no box open.
 *
 * <p>A bug here could make the checker accept a false proof.
 */
@Internal
@NullMarked
package dev.boxproof.check.box;

import dev.boxproof.annotation.Internal;
import org.jspecify.annotations.NullMarked;
