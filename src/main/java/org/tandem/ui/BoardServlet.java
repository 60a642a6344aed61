package org.tandem.ui;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.quarkus.QuarkusVaadinServlet;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import java.security.Principal;
import org.tandem.ui.parts.Notices;

/** Serves the views at every path that no other door has taken. */
@WebServlet(urlPatterns = "/*", asyncSupported = true, loadOnStartup = 1)
public class BoardServlet extends QuarkusVaadinServlet {
    @Override
    protected void servletInitialized() throws ServletException {
        super.servletInitialized();
        getService().addSessionInitListener(event -> event.getSession().setErrorHandler(Notices::explain));
        // A view can be made during a push, when there is no request to ask.
        getService()
                .addUIInitListener(event -> ComponentUtil.setData(
                        event.getUI(),
                        Principal.class,
                        VaadinRequest.getCurrent().getUserPrincipal()));
    }

    /** The name of the user who loaded the page. */
    static String userOf(UI ui) {
        return ComponentUtil.getData(ui, Principal.class).getName();
    }
}
