package io.github.diskclique.internal.channels;

import io.github.diskclique.internal.search.SiteClique;

/**
 * A finished plan, with what is known of how good it is.
 *
 * @param plan each slot's channel
 * @param clique a clique of the most points, which needs as many channels
 * @param conflicts all of them, those between two pins included
 */
public record Allocation(
    Slots slots,
    int[] plan,
    SiteClique clique,
    int cliqueSize,
    long conflicts,
    long conflictsAtLeast,
    int pinnedPoints,
    PinnedConflicts pinned) {}
