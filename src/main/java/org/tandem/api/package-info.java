/**
 * The HTTP door: the JSON routes under {@code /api}, and how every request to the server proves who sent it. It
 * translates requests into use cases and their refusals into RFC 9457 problems, and holds no rules of its own.
 */
package org.tandem.api;
