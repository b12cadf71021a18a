package dev.boxproof.rules.box;

/** A place in the lower triangle of a symmetric matrix. */
record Cell(int row, int column) {}
