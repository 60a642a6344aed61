package org.tandem.ui;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import com.vaadin.flow.theme.lumo.LumoIcon;
import org.tandem.exact.Tactics.Clustering;
import org.tandem.planner.Approach;
import org.tandem.planner.Method;

/** A button that opens the choice of method and clustering for the next solves from this board. */
final class AdvancedSettings extends Button {
    private static final String TITLE = "Advanced settings";

    private Approach approach = Approach.USUAL;

    AdvancedSettings() {
        super(LumoIcon.COG.create());
        addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_ICON);
        addClassName("quiet");
        setAriaLabel(TITLE);
        getElement().setAttribute("title", TITLE);
        addClickListener(event -> open());
    }

    Approach approach() {
        return approach;
    }

    private void open() {
        RadioButtonGroup<Method> method = new RadioButtonGroup<>("Method", Method.values());
        method.setItemLabelGenerator(AdvancedSettings::describe);
        method.setValue(approach.method());
        RadioButtonGroup<Clustering> clustering = new RadioButtonGroup<>("Clustering", Clustering.values());
        clustering.setItemLabelGenerator(AdvancedSettings::describe);
        clustering.setValue(approach.clustering());
        clustering.setHelperText("Clustering speeds up the exact method, and gives up its proof.");
        clustering.setEnabled(approach.method() != Method.SEARCH);
        method.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
        clustering.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);

        Runnable keep = () -> {
            approach = new Approach(method.getValue(), clustering.getValue());
            clustering.setEnabled(approach.method() != Method.SEARCH);
        };
        method.addValueChangeListener(event -> keep.run());
        clustering.addValueChangeListener(event -> keep.run());

        VerticalLayout choices = new VerticalLayout(method, clustering);
        choices.setPadding(false);
        Dialog dialog = new Dialog(choices);
        dialog.setHeaderTitle(TITLE);
        dialog.getFooter().add(new Button("Done", event -> dialog.close()));
        dialog.open();
    }

    private static String describe(Method method) {
        return switch (method) {
            case AUTO -> "Automatic: improve the plan and prove how good it is";
            case SEARCH -> "Search: only improve the plan";
            case EXACT -> "Exact: spend the time on the proof";
        };
    }

    private static String describe(Clustering clustering) {
        return switch (clustering) {
            case NONE -> "None: anyone may be given anything";
            case PREFERRED -> "Preferred: each is offered the work that prefers them";
            case FIXED -> "Fixed: each is offered their twelve best matches";
            case DISJOINT -> "Disjoint: the work is shared out in advance";
        };
    }
}
