/**
 * Small changes to a schedule, made at once and without a search: fitting it to an edited day, moving one visit, and
 * saying what changed. Uses {@code timing} and {@code day}.
 */
package org.tandem.placing;
