package org.tandem.ui.commands;

import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Named;
import org.tandem.ui.forms.FormRequest;

/** The verbs that open a dialog. */
final class FormRequests {
    private FormRequests() {}

    static FormRequest of(Command command, Day day) {
        return switch (command.requiredVerb()) {
            case "addVisit" -> new FormRequest.AddVisit(command.worker(), command.startMillis());
            case "editVisit" -> new FormRequest.EditVisit(command.requiredVisit());
            case "addWorker" -> new FormRequest.AddWorker();
            case "editWorker" -> new FormRequest.EditWorker(command.requiredWorker());
            case "editTeams" -> new FormRequest.EditTeams();
            case "addClient" -> new FormRequest.AddClient();
            case "editClient" -> new FormRequest.EditClient(command.requiredVisit());
            case "addDependency" -> new FormRequest.AddDependency(command.requiredVisit());
            case "editDependency" -> new FormRequest.EditDependency(Command.required(command.link(), "link"));
            case "movePlace" ->
                new FormRequest.MovePlace(
                        Named.visit(day, command.requiredVisit()).place(), null);
            case "offSick" -> new FormRequest.OffSick(command.worker());
            case "overrun" -> new FormRequest.Overrun(command.visit());
            case "urgentVisit" -> new FormRequest.UrgentVisit();
            case "cancelVisit" -> new FormRequest.CancelVisit(command.visit());
            case "addFlight" -> new FormRequest.AddFlight();
            case "delayFlight" -> new FormRequest.DelayFlight(command.flight());
            case "changeStand" -> new FormRequest.ChangeStand(command.flight());
            case "cancelFlight" -> new FormRequest.CancelFlight(command.flight());
            case "browse" -> new FormRequest.Browse();
            case "editDay" -> new FormRequest.EditDay();
            case "history" -> new FormRequest.History();
            default -> throw new BadInputException("verb", "The server does not know this action. Reload the page.");
        };
    }
}
