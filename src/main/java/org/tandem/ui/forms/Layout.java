package org.tandem.ui.forms;

import org.tandem.day.Day;
import org.tandem.editing.Field;
import org.tandem.editing.Form;
import org.tandem.ui.inputs.Fields;
import org.tandem.ui.places.Surroundings;

/**
 * How a form looks.
 *
 * @param noun what the form is about, such as "carer"
 * @param first the field that has the cursor at first
 * @param deletion what goes along when the thing is deleted
 */
public record Layout(String noun, Fields fields, Field<?> first, String deletion) {

    public static Layout of(Form form, Day day, Surroundings surroundings) {
        return Editors.layout(form, day, surroundings);
    }
}
