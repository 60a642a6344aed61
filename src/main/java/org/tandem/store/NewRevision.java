package org.tandem.store;

import java.util.UUID;
import org.tandem.day.Day;

/**
 * A revision to be stored.
 *
 * @param day as the revision leaves it, for what lists show
 */
public record NewRevision(UUID author, Revision.Change change, String description, Day day, NewVersion version) {}
