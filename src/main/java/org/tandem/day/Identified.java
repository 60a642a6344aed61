package org.tandem.day;

/** Something that the rest of a day refers to by its id. */
public interface Identified {
    String id();
}
