/**
 * Strategies that choose symbolic rules and their hints. A proof is only ever assembled by {@link
 * dev.boxproof.prove.tactic.Session} from a rule's own premises, so a bug in a tactic can only
 * yield UNKNOWN.
 */
@Internal
@NullMarked
package dev.boxproof.prove.tactic;

import dev.boxproof.annotation.Internal;
import org.jspecify.annotations.NullMarked;
