package org.tandem.dispatch;

import org.jspecify.annotations.Nullable;
import org.tandem.day.Plan;
import org.tandem.store.Job;

/**
 * A job as it stands now.
 *
 * @param progress from 0 to 1, which every job that has ended has
 * @param best the best plan of a job that is still running
 */
public record JobStatus(Job job, double progress, @Nullable Plan best) {}
