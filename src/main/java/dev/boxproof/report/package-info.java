/**
 * Results as text, JSON and HTML.
 *
 * <p>Nothing is decided here, so a bug here could not yield a false proof. Every printed bound is
 * rounded outward, and every printed digit of a value is certain.
 */
@Internal
@NullMarked
package dev.boxproof.report;

import dev.boxproof.annotation.Internal;
import org.jspecify.annotations.NullMarked;
