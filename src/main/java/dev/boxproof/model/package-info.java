/**
 * Reads solvers' models and solutions.
 *
 * <p>A number in a solver's file stands for the double nearest to it, and from then on is exact.
 * What cannot be read faithfully is refused, never dropped. A bug here could make a verdict be
 * about something other than the user's model; a certificate shows the model as it was read.
 */
@NullMarked
package dev.boxproof.model;

import org.jspecify.annotations.NullMarked;
