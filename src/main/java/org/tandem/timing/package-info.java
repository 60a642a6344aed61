/**
 * The rules of time: when a visit may start, which rules a schedule breaks, and what it costs. Plain code, which the
 * engines are tested against. Uses only the model.
 */
package org.tandem.timing;
