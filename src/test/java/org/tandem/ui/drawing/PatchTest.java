package org.tandem.ui.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PatchTest {
    @Test
    void keepsTheRunsAroundAChangeAndARemoval() {
        assertThat(Patch.between(List.of("a", "b", "c", "d", "e", "f"), List.of("a", "b", "x", "d", "f")))
                .containsExactly(
                        new Patch.Kept(0, 2), new Patch.Added("x"), new Patch.Kept(3, 1), new Patch.Kept(5, 1));
    }

    @Test
    void rebuildsAnyListFromAnyOther() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            List<Integer> old = random.ints(random.nextInt(12), 0, 6).boxed().toList();
            List<Integer> items = random.ints(random.nextInt(12), 0, 8).boxed().toList();

            List<Object> rebuilt = new ArrayList<>();
            for (Patch piece : Patch.between(old, items)) {
                if (piece instanceof Patch.Kept kept) {
                    rebuilt.addAll(old.subList(kept.from(), kept.from() + kept.count()));
                } else if (piece instanceof Patch.Added added) {
                    rebuilt.add(added.item());
                }
            }
            assertThat(rebuilt).as("seed %d", seed).isEqualTo(items);
        }
    }
}
