package org.tandem.dispatch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tandem.SampleDays;
import org.tandem.accounts.Actor;
import org.tandem.accounts.RefusedException;
import org.tandem.accounts.RefusedException.Reason;
import org.tandem.accounts.Role;
import org.tandem.accounts.TestAccounts;
import org.tandem.day.Plan;
import org.tandem.exact.Tactics.Clustering;
import org.tandem.planner.Approach;
import org.tandem.planner.Method;
import org.tandem.store.DayStore;
import org.tandem.store.Job;
import org.tandem.store.NewRevision;
import org.tandem.store.NewVersion;
import org.tandem.store.PlanSummary;
import org.tandem.store.Revision;
import org.tandem.store.StoredDay;
import org.tandem.timing.Checker;

@QuarkusTest
class SolvesTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    /** It never ends early on a proof. */
    private static final Approach SEARCH = new Approach(Method.SEARCH, Clustering.NONE);

    private static final SolveRequest UNTIL_STOPPED = new SolveRequest(Duration.ofHours(1), SEARCH, 1L, null);

    @Inject
    Days days;

    @Inject
    Solves solves;

    @Inject
    DayStore store;

    @Inject
    Edits edits;

    @Inject
    Proposals proposals;

    @Inject
    TestAccounts users;

    private Actor dispatcher;
    private UUID day;

    @BeforeEach
    void uploadADay() {
        dispatcher = users.inNewOrganisation(Role.DISPATCHER);
        day = upload();
    }

    /** Frees the queue, which all tests share. */
    @AfterEach
    void deleteTheDays() {
        days.list(dispatcher).forEach(left -> days.delete(dispatcher, left.id(), null));
    }

    @Test
    void aBoardSeesThePlanImproveAndStopKeepsTheBest() {
        List<DayEvent> events = watch();
        Job job = solves.start(dispatcher, day, UNTIL_STOPPED);
        Plan shown = awaitEvent(events, DayEvent.Improved.class).plan();

        solves.stop(users.colleagueOf(dispatcher, Role.DISPATCHER), job.id());

        Job ended = awaitEvent(events, DayEvent.Finished.class).job();
        OpenDay open = days.open(dispatcher, day);
        assertThat(ended.state()).isEqualTo(Job.State.CANCELLED);
        assertThat(ended.resultRevision()).isEqualTo(open.revision()).isEqualTo(2);
        assertThat(open.plan().cost()).isLessThanOrEqualTo(shown.cost());
        assertThat(Checker.check(open.day(), open.plan().schedule()).faults()).isEmpty();
        assertThat(days.history(dispatcher, day).get(0).author()).isEqualTo(dispatcher.name());
        assertThat(events).last().isInstanceOf(DayEvent.Finished.class);
    }

    @Test
    void aBoardThatOpensMidwayAttachesToTheRunningSolve() {
        Job job = startAndAwaitAPlan();

        List<DayEvent> events = watch();

        assertThat(awaitEvent(events, DayEvent.Progressed.class).job().id()).isEqualTo(job.id());
        assertThat(awaitEvent(events, DayEvent.Improved.class).plan().schedule().routes())
                .isNotEmpty();
        assertThat(solves.start(dispatcher, day, UNTIL_STOPPED).id()).isEqualTo(job.id());
    }

    @Test
    void aSolveStartsFromTheCurrentPlanAndSharesTheDaysDocuments() {
        awaitEnd(solves.start(dispatcher, day, new SolveRequest(Duration.ofSeconds(1), SEARCH, 1L, 1)));
        double first = days.open(dispatcher, day).plan().cost();

        Job second = awaitEnd(solves.start(dispatcher, day, new SolveRequest(Duration.ofMillis(1), SEARCH, 2L, 2)));

        assertThat(second.state()).isEqualTo(Job.State.DONE);
        assertThat(days.open(dispatcher, day).plan().cost()).isLessThanOrEqualTo(first);
        assertThat(users.rows("documents", dispatcher))
                .as("the day, its travel and two plans")
                .isEqualTo(4);
    }

    @Test
    void aSolveNeverOverwritesAChangeMadeWhileItRan() {
        Job job = startAndAwaitAPlan();
        edits.changeDay(dispatcher, day, 1, "Cancel v0", before -> before.withoutVisit("v0"));

        solves.stop(dispatcher, job.id());

        Job ended = awaitEnd(job);
        OpenDay open = days.open(dispatcher, day);
        assertThat(ended.resultRevision()).isNull();
        assertThat(ended.message()).endsWith("this plan waits as a proposal.");
        assertThat(open.revision()).isEqualTo(2);
        assertThat(open.plan()).isNull();

        OpenDay accepted =
                proposals.accept(dispatcher, day, open.proposal().id()).day();
        assertThat(accepted.day().visits().has("v0")).isFalse();
        assertThat(accepted.plan().schedule().routes()).isNotEmpty();
        assertThat(Checker.check(accepted.day(), accepted.plan().schedule()).faults())
                .isEmpty();
    }

    @Test
    void aSolveThatFailsSaysSoAndTheNextOneRuns() {
        StoredDay seen = store.find(dispatcher.organisation(), day).orElseThrow();
        NewVersion damaged = NewVersion.sameAs(seen.version())
                .withPlan("damaged".getBytes(UTF_8), new PlanSummary(Plan.Status.FEASIBLE, 0, 0), null);
        store.revise(
                seen,
                new NewRevision(
                        dispatcher.id(),
                        Revision.Change.EDIT,
                        "Damage",
                        days.open(dispatcher, day).day(),
                        damaged));

        Job failed = awaitEnd(solves.start(dispatcher, day, UNTIL_STOPPED));
        Job next = awaitEnd(
                solves.start(dispatcher, upload(), new SolveRequest(Duration.ofMillis(1), SEARCH, null, null)));

        assertThat(failed.state()).isEqualTo(Job.State.FAILED);
        assertThat(failed.message()).contains("The solve failed", failed.id().toString());
        assertThat(next.state()).isEqualTo(Job.State.DONE);
    }

    @Test
    void theQueueIsBoundedAndAStoppedJobLeavesItAtOnce() {
        startAndAwaitAPlan();
        Job second = solves.start(dispatcher, upload(), UNTIL_STOPPED);
        solves.start(dispatcher, upload(), UNTIL_STOPPED);
        UUID fourth = upload();

        assertThat(refusal(() -> solves.start(dispatcher, fourth, UNTIL_STOPPED)))
                .isEqualTo(Reason.BUSY);
        solves.stop(dispatcher, second.id());

        assertThat(solves.status(dispatcher, second.id()).job().state()).isEqualTo(Job.State.CANCELLED);
        assertThat(days.open(dispatcher, second.day()).plan()).isNull();
        assertThat(solves.start(dispatcher, fourth, UNTIL_STOPPED).state()).isEqualTo(Job.State.QUEUED);
    }

    @Test
    void deletingADayAbandonsItsSolveAndLeavesNothing() {
        List<DayEvent> events = watch();
        startAndAwaitAPlan();

        days.delete(dispatcher, day, 1);

        awaitEvent(events, DayEvent.Deleted.class);
        Job next = awaitEnd(
                solves.start(dispatcher, upload(), new SolveRequest(Duration.ofMillis(1), SEARCH, null, null)));
        days.delete(dispatcher, next.day(), null);
        assertThat(List.of("days", "revisions", "documents", "jobs"))
                .allSatisfy(table -> assertThat(users.rows(table, dispatcher)).isZero());
    }

    @Test
    void onlyThoseWhoMaySeeADayCanOpenOrWatchIt() {
        Actor stranger = users.inNewOrganisation(Role.ADMINISTRATOR);
        Actor worker = users.colleagueOf(dispatcher, Role.WORKER);

        assertThat(refusal(() -> solves.watch(stranger, day, event -> {}))).isEqualTo(Reason.NOT_FOUND);
        assertThat(refusal(() -> days.open(stranger, day))).isEqualTo(Reason.NOT_FOUND);
        assertThat(refusal(() -> solves.watch(worker, day, event -> {}))).isEqualTo(Reason.NOT_ALLOWED);
        assertThat(refusal(() -> days.open(worker, day))).isEqualTo(Reason.NOT_ALLOWED);
    }

    private UUID upload() {
        return days.upload(dispatcher, SampleDays.hard().getBytes(UTF_8)).id();
    }

    private List<DayEvent> watch() {
        List<DayEvent> events = new CopyOnWriteArrayList<>();
        solves.watch(dispatcher, day, events::add);
        return events;
    }

    private Job startAndAwaitAPlan() {
        Job job = solves.start(dispatcher, day, UNTIL_STOPPED);
        await().atMost(PATIENCE).until(() -> solves.status(dispatcher, job.id()).best() != null);
        return job;
    }

    private Job awaitEnd(Job job) {
        return await().atMost(PATIENCE)
                .until(
                        () -> solves.status(dispatcher, job.id()).job(),
                        now -> !now.state().isActive());
    }

    private static <T extends DayEvent> T awaitEvent(List<DayEvent> events, Class<T> kind) {
        return await().atMost(PATIENCE)
                .until(
                        () -> events.stream()
                                .filter(kind::isInstance)
                                .map(kind::cast)
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    private static Reason refusal(Runnable useCase) {
        return catchThrowableOfType(RefusedException.class, useCase::run).reason();
    }
}
