package org.tandem.placing;

import java.util.List;

/**
 * Starts at which a drop succeeds. Both ends count. They are whole minutes, unless no whole minute fits.
 *
 * @param travel how much more the day's travel becomes; negative if it becomes less
 * @param partners the workers who come along to take the visit's other empty seats
 */
public record Span(long from, long to, long travel, List<String> partners) {
    public Span {
        partners = List.copyOf(partners);
    }
}
