package dev.boxproof.prove.local;

/**
 * Where a local search ended. Nothing here is proved.
 *
 * @param cost NaN if no point was found at which it has a value
 * @param violation the largest absolute violation of a constraint; infinite if something has no
 *     value at the point
 * @param multipliers one for each constraint, nonnegative for an inequality, such that {@code cost
 *     - sum multiplier * constraint} is about stationary within the box
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over once, and never compared.
public record LocalSolution(double[] point, double cost, double violation, double[] multipliers) {}
