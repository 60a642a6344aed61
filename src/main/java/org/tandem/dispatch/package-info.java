/**
 * What can be done with days: upload, open, solve, edit, undo, publish, mark, watch and delete them. Every use case
 * checks the actor's role and stays within the actor's organisation, whichever door it is called from. Uses accounts,
 * the store and everything below.
 */
package org.tandem.dispatch;
