/**
 * Recomputes the tables and examples of Khajavirad, Michalek and Sahinidis, "Relaxations of
 * factorable functions with convex-transformable intermediates" (Mathematical Programming, 2012).
 * The problems and the printed figures here are theirs.
 *
 * <p>It only calls the rest of the product, so a bug here cannot yield a false proof.
 */
@Internal
@NullMarked
package dev.boxproof.paper;

import dev.boxproof.annotation.Internal;
import org.jspecify.annotations.NullMarked;
