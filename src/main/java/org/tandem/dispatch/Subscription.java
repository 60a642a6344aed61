package org.tandem.dispatch;

/** Ends the delivery of a day's events when closed. */
public interface Subscription extends AutoCloseable {
    @Override
    void close();
}
