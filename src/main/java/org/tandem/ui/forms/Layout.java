package org.tandem.ui.forms;

import org.tandem.editing.Field;
import org.tandem.ui.inputs.Fields;

/**
 * How a form looks.
 *
 * @param noun what the form is about, such as "carer"
 * @param first the field that has the cursor at first
 * @param deletion what goes along when the thing is deleted
 */
record Layout(String noun, Fields fields, Field<?> first, String deletion) {}
