/**
 * Looks for counterexamples. Each is confirmed by {@link dev.boxproof.rules.Witnesses}, so a bug
 * here can only yield UNKNOWN.
 */
@Internal
@NullMarked
package dev.boxproof.prove.witness;

import dev.boxproof.annotation.Internal;
import org.jspecify.annotations.NullMarked;
