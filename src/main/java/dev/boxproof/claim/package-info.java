/**
 * Problems and claims, and the language in which they are written.
 *
 * <p>The checker reads every statement through this package: a bug here could make a proof be about
 * something other than what the user wrote.
 */
@NullMarked
package dev.boxproof.claim;

import org.jspecify.annotations.NullMarked;
