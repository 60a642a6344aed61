package org.tandem.dispatch;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Permission;
import org.tandem.day.Position;
import org.tandem.travel.Address;
import org.tandem.travel.RoadMap;

/** Finds typed addresses on the server's road maps. Nothing leaves the server. */
@ApplicationScoped
public class Addresses {
    private final Roads roads;

    Addresses(Roads roads) {
        this.roads = roads;
    }

    /** The houses that the address may mean, on the map around the given positions, or on any if there is none. */
    public List<Address> find(Actor actor, String address, List<Position> around) {
        actor.require(Permission.VIEW);
        return roads.find(address, around);
    }

    public Optional<RoadMap> mapAround(Actor actor, List<Position> positions) {
        actor.require(Permission.VIEW);
        return roads.mapAround(positions);
    }
}
