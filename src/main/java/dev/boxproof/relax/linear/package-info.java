/**
 * Linear relaxations for solvers: built once for a box, and re-bounded for each part of it.
 *
 * <p>Every bound and cut is valid over the reals. That rests on double-precision enclosures and has
 * no certificate, so a bug here could yield an invalid cut.
 */
@Internal
@NullMarked
package dev.boxproof.relax.linear;

import dev.boxproof.annotation.Internal;
import org.jspecify.annotations.NullMarked;
