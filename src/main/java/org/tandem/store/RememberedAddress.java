package org.tandem.store;

import java.util.UUID;
import org.tandem.day.Position;

/** An address as someone typed it, and where they said that it is. */
public record RememberedAddress(UUID id, String address, Position position) {}
