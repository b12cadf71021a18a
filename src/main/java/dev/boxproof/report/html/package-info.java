/**
 * Results as one HTML page that works offline.
 *
 * <p>The page carries each plotted expression as data, and the browser samples it afresh at every
 * zoom. Users' text enters only through an escaping template. Nothing is decided here, so a bug
 * here could not yield a false proof.
 */
@Internal
@NullMarked
package dev.boxproof.report.html;

import dev.boxproof.annotation.Internal;
import org.jspecify.annotations.NullMarked;
