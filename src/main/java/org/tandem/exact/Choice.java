package org.tandem.exact;

import org.tandem.colgen.Column;

/** A column of the master: a worker's path, or seats left empty. */
sealed interface Choice extends Column permits Path, Vacancy {}
