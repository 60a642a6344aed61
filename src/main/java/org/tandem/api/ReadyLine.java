package org.tandem.api;

import io.quarkus.vertx.http.HttpServerStart;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.inject.Singleton;
import org.tandem.accounts.DemoAccounts;

/** Says where the server is, once it listens. */
@Singleton
final class ReadyLine {
    void print(@ObservesAsync HttpServerStart start, DemoAccounts demo) {
        String login = demo.logins().stream()
                .findFirst()
                .map(first -> " (log in as " + first.name() + ", password " + first.password() + ")")
                .orElse("");
        String address = "http://" + host(start.options().getHost()) + ":"
                + start.options().getPort();
        System.out.println("Tandem is ready at " + address + login);
    }

    private static String host(String bound) {
        if (bound.equals("0.0.0.0") || bound.equals("::")) {
            return "localhost";
        }
        return bound.contains(":") ? "[" + bound + "]" : bound;
    }
}
