package org.tandem.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Place;
import org.tandem.day.Position;
import org.tandem.sheets.columns.Row;
import org.tandem.sheets.tables.Cell;

/**
 * Makes the day's places from where its rows say they are. Rows share a place if they give the same address or
 * position and do not differ in the other. A place that no row names gets an id that depends on nothing but its site.
 */
final class Places {
    private static final int ID_LENGTH = 8;

    /** One row's word on one place. A worker has two. */
    record Mention(Row row, PlaceColumns columns) {}

    private record Claim(@Nullable String id, Site site) {}

    private final Map<Mention, Claim> claims = new LinkedHashMap<>();
    private final Map<Mention, String> ids = new HashMap<>();
    private final Map<String, Site> sites = new HashMap<>();
    private final Map<Site, String> idsBySite = new HashMap<>();
    private final List<Place> earlier;

    /** The earlier places are those of the base, whose ids are kept. */
    Places(List<Mention> mentions, List<Place> earlier) {
        this.earlier = earlier;
        mentions.forEach(this::note);
        earlier.forEach(place -> sites.put(place.id(), Site.of(place)));
        settleNamed();
        Stream.concat(
                        claims.values().stream().map(Claim::id).filter(Objects::nonNull),
                        earlier.stream().map(Place::id))
                .forEach(this::index);
        // Complete sites go first, so that the order of the rows does not decide who shares with whom.
        claims.entrySet().stream()
                .sorted(Comparator.comparing(claim -> !claim.getValue().site().isComplete()))
                .forEach(claim -> ids.put(claim.getKey(), idFor(claim.getValue())));
    }

    private void note(Mention mention) {
        Claim claim = new Claim(
                mention.row().get(mention.columns().id()).orElse(null), Site.read(mention.row(), mention.columns()));
        if (claim.id() != null || !claim.site().equals(Site.NOWHERE)) {
            claims.put(mention, claim);
        }
    }

    /** When one of a place's rows has been edited, the id stays with those that were not. */
    private void settleNamed() {
        Map<String, Map<Site, Integer>> votes = new HashMap<>();
        for (Claim claim : claims.values()) {
            if (claim.id() != null) {
                sites.putIfAbsent(claim.id(), Site.NOWHERE);
                if (!claim.site().equals(Site.NOWHERE)) {
                    votes.computeIfAbsent(claim.id(), unused -> new LinkedHashMap<>())
                            .merge(claim.site(), 1, Integer::sum);
                }
            }
        }
        votes.forEach((id, counts) -> {
            if (!counts.containsKey(siteOf(id))) {
                sites.put(
                        id,
                        Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                                .getKey());
            }
        });
    }

    private void index(String id) {
        Site key = siteOf(id).key();
        idsBySite.putIfAbsent(key, id);
        idsBySite.putIfAbsent(new Site(key.address(), null), id);
        idsBySite.putIfAbsent(new Site(null, key.position()), id);
    }

    private String idFor(Claim claim) {
        Site site = claim.site();
        if (claim.id() != null && (site.equals(Site.NOWHERE) || site.equals(siteOf(claim.id())))) {
            return claim.id();
        }
        Site key = site.key();
        String shared = idsBySite.get(key);
        if (shared != null) {
            return shared;
        }
        Position position = key.position();
        String point = position == null
                ? ""
                : Cell.of(position.lat()).text() + " " + Cell.of(position.lon()).text();
        String id = digest(Objects.requireNonNullElse(key.address(), point));
        while (sites.containsKey(id)) {
            id = digest(id + point);
        }
        sites.put(id, site);
        index(id);
        return id;
    }

    private static String digest(String text) {
        return "p-" + UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString().substring(0, ID_LENGTH);
    }

    private Site siteOf(String id) {
        return sites.getOrDefault(id, Site.NOWHERE);
    }

    Optional<String> idOf(Row row, PlaceColumns columns) {
        return Optional.ofNullable(ids.get(new Mention(row, columns)));
    }

    /** The mentions of each place, in the order of the rows. */
    Map<String, List<Mention>> mentions() {
        Map<String, List<Mention>> byId = new LinkedHashMap<>();
        claims.keySet()
                .forEach(mention -> byId.computeIfAbsent(
                                Objects.requireNonNull(ids.get(mention)), unused -> new ArrayList<>())
                        .add(mention));
        return byId;
    }

    /** Whether every place that a row mentions is one of the earlier ones, and where it was. */
    boolean areUnchanged() {
        Set<Place> before = new HashSet<>(earlier);
        return ids.values().stream().allMatch(id -> before.contains(siteOf(id).named(id)));
    }

    /** The places that rows mention: the earlier ones in their order, and then the new ones. */
    List<Place> inUse() {
        Set<String> used = mentions().keySet();
        return Stream.concat(earlier.stream().map(Place::id).filter(used::contains), used.stream())
                .distinct()
                .map(id -> siteOf(id).named(id))
                .toList();
    }
}
