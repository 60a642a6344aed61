package org.tandem.pages;

import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.FormAuthenticationMechanism;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.tandem.accounts.DemoAccounts;

/** The login form, which Quarkus's form authentication receives, and the way back to it. */
@Path("/")
public final class LoginPage {
    private final Template template;
    private final DemoAccounts demoAccounts;
    private final SecurityIdentity identity;

    LoginPage(@Location("login.html") Template template, DemoAccounts demoAccounts, SecurityIdentity identity) {
        this.template = template;
        this.demoAccounts = demoAccounts;
        this.identity = identity;
    }

    @GET
    @Path("login")
    @Produces(MediaType.TEXT_HTML)
    public TemplateInstance form(UriInfo request) {
        return template.data("failed", request.getQueryParameters().containsKey("error"))
                .data("demoLogins", demoAccounts.logins());
    }

    /** Also drops the cookie of the board's session, so that the next user of the browser starts a new one. */
    @POST
    @Path("logout")
    public Response logOut() {
        FormAuthenticationMechanism.logout(identity);
        NewCookie noSession = new NewCookie.Builder("JSESSIONID")
                .value("")
                .path("/")
                .maxAge(0)
                .build();
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", "/login")
                .cookie(noSession)
                .build();
    }
}
