package org.tandem.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Plan;

@Entity
@Table(name = "revisions")
class RevisionRow extends PanacheEntityBase {
    @Id
    UUID id;

    @Column(name = "organisation_id")
    UUID organisation;

    @ManyToOne
    @JoinColumn(name = "day_id")
    DayRow subject;

    int revision;

    @Column(name = "change_kind")
    @Enumerated(EnumType.STRING)
    Revision.Change change;

    @ManyToOne
    @JoinColumn(name = "author_id")
    UserRow author;

    @Column(name = "made_at")
    Instant madeAt;

    @Column(name = "day_document")
    long dayDocument;

    @Column(name = "travel_document")
    long travelDocument;

    @Column(name = "plan_document")
    @Nullable
    Long planDocument;

    @Column(name = "plan_status")
    @Enumerated(EnumType.STRING)
    Plan.@Nullable Status planStatus;

    @Column(name = "plan_cost")
    @Nullable
    Double planCost;

    @Column(name = "uncovered_visits")
    @Nullable
    Integer uncoveredVisits;

    @SuppressWarnings("NullAway.Init")
    RevisionRow() {}

    /** The revision that the day's row now names as current, without a plan. */
    RevisionRow(DayRow day, Revision.Change change, UserRow author, long dayDocument, long travelDocument) {
        this.id = UUID.randomUUID();
        this.organisation = day.organisation;
        this.subject = day;
        this.revision = day.revision;
        this.change = change;
        this.author = author;
        this.madeAt = Now.instant();
        this.dayDocument = dayDocument;
        this.travelDocument = travelDocument;
    }

    void setPlan(long document, PlanSummary plan) {
        planDocument = document;
        planStatus = plan.status();
        planCost = plan.cost();
        uncoveredVisits = plan.uncoveredVisits();
    }

    Revision toRevision() {
        return new Revision(revision, change, author.name, madeAt, plan());
    }

    StoredDay toStoredDay() {
        DayRow day = subject;
        DaySummary summary = new DaySummary(
                day.id, day.name, day.workDate, day.kind, day.workers, day.visits, revision, madeAt, plan());
        return new StoredDay(organisation, summary, dayDocument, travelDocument, planDocument);
    }

    private @Nullable PlanSummary plan() {
        if (planStatus == null || planCost == null || uncoveredVisits == null) {
            return null;
        }
        return new PlanSummary(planStatus, planCost, uncoveredVisits);
    }
}
