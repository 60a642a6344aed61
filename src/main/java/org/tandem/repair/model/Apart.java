package org.tandem.repair.model;

/** Two visits, by the numbers of their slots, that no worker may both take. */
public record Apart(int first, int second) {}
