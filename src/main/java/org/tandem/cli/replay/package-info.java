/** The benchmark that makes a day of an airport's real departures, and replays their delays and cancellations. */
package org.tandem.cli.replay;
