package org.tandem.ui.commands;

import jakarta.enterprise.context.Dependent;
import java.util.UUID;
import java.util.function.Supplier;
import org.tandem.accounts.Actor;
import org.tandem.dispatch.Drops;
import org.tandem.dispatch.Marks;
import org.tandem.dispatch.OpenDay;
import org.tandem.dispatch.Proposals;
import org.tandem.dispatch.Publishing;
import org.tandem.dispatch.Remedying;
import org.tandem.dispatch.RepairRequest;
import org.tandem.dispatch.Repairs;
import org.tandem.placing.Seat;
import org.tandem.repair.incident.Incident;
import org.tandem.repair.incident.MakeRoom;
import org.tandem.repair.incident.Mend;
import org.tandem.rounds.Tap;
import org.tandem.ui.forms.Forms;

/** Hands each of the board's commands to its use case or its dialog, with the revision that the user saw. */
@Dependent
public final class Commands {
    private final Drops drops;
    private final Questions questions;
    private final Stepping stepping;
    private final Publishing publishing;
    private final Proposals proposals;
    private final Repairs repairs;
    private final Marks marks;
    private final Remedying remedying;
    private final Forms forms;

    Commands(
            Drops drops,
            Questions questions,
            Stepping stepping,
            Publishing publishing,
            Proposals proposals,
            Repairs repairs,
            Marks marks,
            Remedying remedying,
            Forms forms) {
        this.drops = drops;
        this.questions = questions;
        this.stepping = stepping;
        this.publishing = publishing;
        this.proposals = proposals;
        this.repairs = repairs;
        this.marks = marks;
        this.remedying = remedying;
        this.forms = forms;
    }

    /**
     * Carries out a command, or throws the use case's refusal.
     *
     * @param actors asked again by a dialog, because a role may change while it is open
     */
    public void run(Supplier<Actor> actors, OpenDay seen, Command command) {
        Actor actor = actors.get();
        UUID day = seen.id();
        int revision = command.revision();
        Supplier<Seat> seat = () -> questions.seat(actor, seen, command);
        switch (command.requiredVerb()) {
            case "drop" ->
                drops.drop(actor, day, revision, seat.get(), command.requiredWorker(), command.requiredStart());
            case "uncover" -> drops.uncover(actor, day, revision, seat.get());
            case "pinWorker" ->
                drops.pinWorker(actor, day, revision, command.requiredVisit(), command.requiredWorker(), true);
            case "unpinWorker" ->
                drops.pinWorker(actor, day, revision, command.requiredVisit(), command.requiredWorker(), false);
            case "pinTime" -> drops.pinStart(actor, day, revision, command.requiredVisit(), true);
            case "unpinTime" -> drops.pinStart(actor, day, revision, command.requiredVisit(), false);
            case "makeRoom" ->
                repair(
                        actor,
                        day,
                        revision,
                        new MakeRoom(
                                command.requiredVisit(),
                                seat.get().number(),
                                command.requiredWorker(),
                                command.startMillis()));
            case "mend" -> repair(actor, day, revision, new Mend());
            case "stopRepair" -> repairs.cancel(actor, day);
            case "markStarted" -> mark(actor, day, command, Tap.STARTED);
            case "markDone" -> mark(actor, day, command, Tap.DONE);
            case "unmarkStarted" -> mark(actor, day, command, Tap.NOT_STARTED);
            case "unmarkDone" -> mark(actor, day, command, Tap.NOT_DONE);
            case "remedies" -> new RemedyDialog(remedying, actors, seen, command.requiredVisit()).open();
            case "undo" -> stepping.undo(actors, day, revision);
            case "redo" -> stepping.redo(actors, day, revision);
            case "publish" -> publishing.publish(actor, day, revision);
            case "withdraw" -> withdraw(actors, seen);
            case "accept" -> proposals.accept(actor, day, Command.required(command.proposal(), "proposal"));
            case "dismiss" -> proposals.dismiss(actor, day, Command.required(command.proposal(), "proposal"));
            default -> forms.open(FormRequests.of(command, seen.day()), actors, seen);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The proposal, or the trouble, reaches every board as an event.
    private void repair(Actor actor, UUID day, int revision, Incident incident) {
        repairs.start(actor, day, revision, RepairRequest.of(incident));
    }

    private void mark(Actor actor, UUID day, Command command, Tap tap) {
        marks.mark(actor, day, command.requiredWorker(), command.requiredVisit(), tap);
    }

    private void withdraw(Supplier<Actor> actors, OpenDay seen) {
        Confirmation.ask(
                "Withdraw the published plan?",
                "The " + seen.day().kind().workers(2) + " will see nothing of this day until it is published again.",
                "Withdraw it",
                () -> publishing.withdraw(actors.get(), seen.id()));
    }
}
