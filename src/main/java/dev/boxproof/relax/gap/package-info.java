/**
 * Measures the gap between an estimator and its function, by enclosures and by estimates.
 *
 * <p>The enclosures rest on double-precision intervals and have no certificate. No proof uses them.
 */
@Internal
@NullMarked
package dev.boxproof.relax.gap;

import dev.boxproof.annotation.Internal;
import org.jspecify.annotations.NullMarked;
