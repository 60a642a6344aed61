package org.tandem.dispatch;

import java.util.List;
import org.tandem.day.Visit;
import org.tandem.merging.Difference;

/**
 * What uploading a day again does to it.
 *
 * @param revision the one that was compared or, once the upload is stored, the one that it left
 * @param kept what the upload would change besides, if it overruled the changes made on the board
 * @param uncovered the visits that were covered, and lose a worker
 */
public record Comparison(int revision, List<Difference> changes, List<Difference> kept, List<Visit> uncovered) {}
