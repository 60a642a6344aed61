package org.tandem.colgen;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that are still open. The one with the least bound comes first, which raises the overall bound fastest.
 * Once there are too many, new ones are searched depth first, which needs next to no memory.
 */
final class Frontier<C, D> {
    private static final int MOST_QUEUED = 50_000;

    /** The decisions that lead to a node, last first. */
    record Trail<D>(D decision, @Nullable Trail<D> before) {}

    /**
     * A part of the problem.
     *
     * @param estimate a guess at its relaxation's cost, to break ties
     * @param basis its parent's columns, which the master may have dropped by the time that its turn comes
     */
    record Node<C, D>(@Nullable Trail<D> trail, int depth, double bound, double estimate, List<C> basis) {
        List<D> decisions() {
            List<D> decisions = new ArrayList<>();
            for (Trail<D> step = trail; step != null; step = step.before()) {
                decisions.add(step.decision());
            }
            Collections.reverse(decisions);
            return decisions;
        }
    }

    private final PriorityQueue<Node<C, D>> queue =
            new PriorityQueue<>(Comparator.<Node<C, D>>comparingDouble(Node::bound)
                    .thenComparingInt(node -> -node.depth())
                    .thenComparingDouble(Node::estimate));
    private final Deque<Node<C, D>> stack = new ArrayDeque<>();

    void add(Node<C, D> node) {
        if (queue.size() < MOST_QUEUED) {
            queue.add(node);
        } else {
            stack.push(node);
        }
    }

    boolean isEmpty() {
        return queue.isEmpty() && stack.isEmpty();
    }

    Node<C, D> take() {
        return stack.isEmpty() ? queue.remove() : stack.pop();
    }

    /** The least bound of any open node; infinite if there is none. */
    double bound() {
        double queued =
                queue.isEmpty() ? Double.POSITIVE_INFINITY : queue.element().bound();
        return stack.stream().mapToDouble(Node::bound).reduce(queued, Math::min);
    }
}
