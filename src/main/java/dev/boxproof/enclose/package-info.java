/**
 * Encloses expressions over boxes in binary64, one box at a time or in batches.
 *
 * <p>An enclosure contains the expression's value at every point of the box where it has one. That
 * it has one everywhere is reported separately, and only when certain. A bug here could yield a
 * false proof, but not one whose certificate passes the checker.
 */
@Internal
@NullMarked
package dev.boxproof.enclose;

import dev.boxproof.annotation.Internal;
import org.jspecify.annotations.NullMarked;
