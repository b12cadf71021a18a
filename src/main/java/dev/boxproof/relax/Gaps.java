package dev.boxproof.relax;

import dev.boxproof.interval.Interval;

/**
 * How far an estimator lies from its function. Each reduction is an estimated percentage of the
 * factorable estimator's gap, and NaN if that is 0 or there is no such estimator.
 *
 * @param maximum a proved enclosure of the largest gap
 * @param total a proved enclosure of the gap's integral over the box
 * @param totalEstimate a quasi-Monte Carlo estimate of that integral
 * @param maximumReduction of the largest gap (equation 14 of the paper)
 * @param totalReduction of the integral (equation 15)
 * @param combinedReduction of the integral, by the better of the two estimators at each point
 */
public record Gaps(
    Interval maximum,
    Interval total,
    double totalEstimate,
    double maximumReduction,
    double totalReduction,
    double combinedReduction) {}
