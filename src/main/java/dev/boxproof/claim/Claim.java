package dev.boxproof.claim;

/** A named assertion about all points of a domain. */
public record Claim(String name, Domain domain, Assertion assertion) {}
