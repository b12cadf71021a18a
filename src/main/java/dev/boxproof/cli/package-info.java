/**
 * The command line: thin commands that read their arguments, call the library and print.
 *
 * <p>Results go to standard output; progress and errors go to standard error. Nothing is decided
 * here, so a bug here could not yield a false proof.
 */
@Internal
@NullMarked
package dev.boxproof.cli;

import dev.boxproof.annotation.Internal;
import org.jspecify.annotations.NullMarked;
