/**
 * Cheap numerical impressions of a function, which steer the choice of rules and of witnesses.
 * Nothing here decides a verdict, so a bug here can only yield UNKNOWN.
 */
@Internal
@NullMarked
package dev.boxproof.prove.guess;

import dev.boxproof.annotation.Internal;
import org.jspecify.annotations.NullMarked;
