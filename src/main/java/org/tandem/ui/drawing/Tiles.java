package org.tandem.ui.drawing;

import org.jspecify.annotations.Nullable;

/**
 * A tile server that an administrator has chosen as the map's background.
 *
 * @param address with {z}, {x} and {y} where the tile's numbers go
 * @param credit the plain text that its owner wants shown
 */
public record Tiles(String address, @Nullable String credit) {}
