/** The mark that separates boxproof's public API from its internals. */
@NullMarked
package dev.boxproof.annotation;

import org.jspecify.annotations.NullMarked;
