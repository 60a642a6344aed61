/**
 * The moves that Timefold tries. Each is worked out on a sketch of the working solution, because a useful change to
 * tight, tied routes is a compound one that single steps would never reach. Timefold scores it and decides. Uses the
 * repair's model.
 */
package org.tandem.repair.moves;
