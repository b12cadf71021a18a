/**
 * Replays certificates, with no search and no double-precision arithmetic.
 *
 * <p>The statement comes from the text that the certificate embeds, every goal is derived from that
 * statement, and all else in the file is a hint that is checked before it is used. A bug here could
 * let a false certificate pass.
 */
@NullMarked
package dev.boxproof.check;

import org.jspecify.annotations.NullMarked;
