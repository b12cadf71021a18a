/**
 * Global optimisation with proved bounds: {@link dev.boxproof.optimize.Optimizer}.
 *
 * <p>The best point is confirmed exactly. The opposite bound rests on double-precision enclosures
 * and on the cuts of {@code relax}, so a bug here could make it false, though never a certificate
 * of it. The linear programming solver gives hints only.
 */
@NullMarked
package dev.boxproof.optimize;

import org.jspecify.annotations.NullMarked;
