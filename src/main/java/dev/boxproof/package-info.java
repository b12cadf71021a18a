/**
 * The way in from Java: {@link dev.boxproof.Boxproof} reads claims and decides them in one call.
 *
 * <p>Nothing is decided here, so a bug here could not yield a false proof.
 */
@NullMarked
package dev.boxproof;

import org.jspecify.annotations.NullMarked;
