package org.tandem.ui;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.UIDetachedException;
import com.vaadin.flow.component.html.Div;
import java.time.Duration;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.Permission;
import org.tandem.accounts.RefusedException;
import org.tandem.day.Day;
import org.tandem.day.Plan;
import org.tandem.dispatch.DayEvent;
import org.tandem.dispatch.OpenDay;
import org.tandem.dispatch.Subscription;
import org.tandem.planner.Approach;
import org.tandem.store.DaySummary;
import org.tandem.ui.drawing.Wording;

/** One day's board, kept up to date by push for as long as it is on the screen. */
final class DayScreen extends Screen {
    private final UUID id;
    private final Day day;
    private final Runnable onDeleted;
    private final Figures figures;
    private final SolveControl solveControl;
    private final MainMenu menu;
    private final BoardElement board;
    private final Div noPlan;
    private DaySummary seen;
    private @Nullable Subscription subscription;

    DayScreen(Desk desk, OpenDay opened, Runnable onDeleted) {
        super(desk);
        this.id = opened.id();
        this.day = opened.day();
        this.seen = opened.summary();
        this.onDeleted = onDeleted;
        figures = new Figures(day);
        solveControl = new SolveControl(desk.may(Permission.PLAN), this::optimise, desk::stop);
        menu = new MainMenu(desk);
        board = new BoardElement(day, opened.map(), desk.tiles());
        noPlan = emptyState("No plan yet", firstStep(desk, day));
        noPlan.addClassName("over-board");
        add(
                topBarWith(
                        menu, new DayPicker(desk, seen), figures, new WarningsButton(opened.warnings()), solveControl),
                board,
                noPlan);
    }

    @Override
    protected void onAttach(AttachEvent event) {
        UI ui = event.getUI();
        subscription = desk.watch(id, dayEvent -> deliver(ui, dayEvent));
        showStored();
    }

    @Override
    protected void onDetach(DetachEvent event) {
        if (subscription != null) {
            subscription.close();
        }
    }

    private void optimise(Duration limit, Approach approach) {
        show(new DayEvent.Progressed(desk.optimise(seen, limit, approach), 0));
    }

    /** Blocks its thread on purpose: while it does, newer plans replace older ones instead of piling up. */
    private void deliver(UI ui, DayEvent event) {
        try {
            ui.accessSynchronously(() -> {
                if (isAttached()) {
                    show(event);
                }
            });
            if (event instanceof DayEvent.Improved) {
                Thread.sleep(board.pauseBetweenPlans().toMillis());
            }
        } catch (UIDetachedException e) {
            // The browser left while the event was on its way, and the subscription has ended with it.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void show(DayEvent event) {
        if (event instanceof DayEvent.Progressed progress) {
            noPlan.setVisible(false);
            solveControl.showRunning(progress.job(), progress.fraction());
        } else if (event instanceof DayEvent.Improved improved) {
            showPlan(improved.plan());
        } else if (event instanceof DayEvent.Finished finished) {
            solveControl.showEnded(finished.job());
            showStored();
        } else if (event instanceof DayEvent.Deleted) {
            onDeleted.run();
        }
    }

    private void showStored() {
        OpenDay stored;
        try {
            stored = desk.open(id);
        } catch (RefusedException e) {
            if (e.reason() != RefusedException.Reason.NOT_FOUND) {
                throw e;
            }
            // Deleting a day ends its solve, and the news of the deletion follows.
            return;
        }
        seen = stored.summary();
        menu.showDay(seen);
        showPlan(stored.plan());
    }

    private void showPlan(@Nullable Plan plan) {
        noPlan.setVisible(plan == null);
        figures.show(plan);
        board.show(plan);
    }

    private static String firstStep(Desk desk, Day day) {
        String work = Wording.visits(day.kind(), day.visits().size()) + " for "
                + Wording.workers(day.kind(), day.workers().size());
        return desk.may(Permission.PLAN)
                ? "Press Optimise to plan " + work + "."
                : "Ask a dispatcher to plan these " + work + ".";
    }
}
