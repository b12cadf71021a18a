package dev.boxproof.prove;

import dev.boxproof.claim.Claim;

/** A claim with its verdict, and what the verdict cost in wall time and in boxes examined. */
public record Result(Claim claim, Verdict verdict, double seconds, long boxes) {}
