/**
 * The symbolic rules of proof, and the conditions for a witness. The prover chooses a rule and its
 * hints; both it and the checker get the premises from here, so a bug here could yield a false
 * proof. Each rule's mathematics is in {@code docs/rules.md}.
 */
@Internal
@NullMarked
package dev.boxproof.rules;

import dev.boxproof.annotation.Internal;
import org.jspecify.annotations.NullMarked;
