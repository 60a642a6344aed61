package org.tandem.repair.moves;

import java.util.ArrayList;
import java.util.List;
import org.tandem.repair.model.Apart;
import org.tandem.repair.model.Mending;
import org.tandem.repair.model.Slot;
import org.tandem.timing.Precedence;

/** The dependencies, by the slot that they concern. */
final class Ties {

    /** The other slot, and the least time from the earlier start to the later. */
    record Tie(Slot other, long gap) {}

    private final List<List<Tie>> later = new ArrayList<>();
    private final List<List<Tie>> earlier = new ArrayList<>();
    private final List<List<Slot>> apart = new ArrayList<>();

    Ties(Mending mending) {
        List<Slot> slots = mending.slots();
        for (int i = 0; i < slots.size(); i++) {
            later.add(new ArrayList<>(0));
            earlier.add(new ArrayList<>(0));
            apart.add(new ArrayList<>(0));
        }
        for (Precedence tie : mending.precedences()) {
            later.get(tie.before()).add(new Tie(slots.get(tie.after()), tie.gap()));
            earlier.get(tie.after()).add(new Tie(slots.get(tie.before()), tie.gap()));
        }
        for (Apart pair : mending.aparts()) {
            apart.get(pair.first()).add(slots.get(pair.second()));
            apart.get(pair.second()).add(slots.get(pair.first()));
        }
    }

    List<Tie> after(Slot slot) {
        return later.get(slot.index());
    }

    List<Tie> before(Slot slot) {
        return earlier.get(slot.index());
    }

    /** The visits that need other workers than this one. */
    List<Slot> apartFrom(Slot slot) {
        return apart.get(slot.index());
    }
}
