package org.tandem.demo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.tandem.demo.Network.Post;

/**
 * Grows side streets as towns do, after Parish and Müller's "Procedural Modeling of Cities": each sprouts from an older
 * one, follows the grain of its neighbours, and goes on until it meets a street, crowds one, or runs out of land.
 *
 * <p>Only a street that joins the network at both ends is made one-way, so every street can be reached and left.
 */
final class SideStreets {
    private static final double QUARTER_TURN = Math.PI / 2;
    private static final double AHEAD = Math.toRadians(22);
    private static final double ALONGSIDE = Math.toRadians(42);
    private static final double GRAIN_RANGE = 130;
    private static final double GRAIN_PULL = 0.09;
    private static final double NEAR_JUNCTION = 24;
    private static final int SHORTEST_LINK_STEPS = 5;
    private static final int SHORTEST_CLOSE_STEPS = 9;
    private static final int LONGEST_RUN_STEPS = 55;

    private final Landscape land;
    private final Network network;
    private final Random random;
    private final StreetNames names;
    private final Deque<Street> sprouting = new ArrayDeque<>();

    /** A stretch of new street without its start, and the street that it has come up against, if any. */
    private record Run(List<Spot> spots, Optional<Post> facing) {}

    SideStreets(Landscape land, Network network, Random random) {
        this.land = land;
        this.network = network;
        this.random = random;
        this.names = new StreetNames(random);
    }

    /** The second round fills what the first left empty. */
    void grow() {
        for (int round = 0; round < 2; round++) {
            network.streets().stream().filter(street -> !street.isPath()).forEach(sprouting::add);
            while (!sprouting.isEmpty()) {
                Street parent = sprouting.remove();
                sproutAlong(parent, QUARTER_TURN);
                sproutAlong(parent, -QUARTER_TURN);
            }
        }
    }

    private void sproutAlong(Street parent, double side) {
        int index = 3 + random.nextInt(5);
        while (index < parent.spots().size()) {
            Spot root = parent.spots().get(index);
            District district = land.districtAt(root);
            boolean grown =
                    district != District.COUNTRY && sprout(junctionNear(root, parent), parent.headingAt(index) + side);
            index += grown ? (int) (district.spacing * random.nextDouble(1.4, 3.4) / Curves.STEP) : 2;
        }
    }

    private boolean sprout(Spot root, double heading) {
        District district = land.districtAt(root.ahead(heading, 4 * Curves.STEP));
        Run run = run(root, heading, district);
        List<Spot> spots = new ArrayList<>(List.of(root));
        spots.addAll(run.spots());
        if (run.facing().isPresent() && random.nextDouble() < district.joining) {
            return layLink(spots, run.facing().get(), district);
        }
        if (spots.size() < SHORTEST_CLOSE_STEPS || district == District.OLD_TOWN) {
            return false;
        }
        lay(new Street(names.next(district, true), Street.RESIDENTIAL, false, spots));
        run.facing().ifPresent(post -> layFootpath(last(spots), post.spot()));
        return true;
    }

    private boolean layLink(List<Spot> spots, Post facing, District district) {
        join(spots, facing);
        if (spots.size() < SHORTEST_LINK_STEPS) {
            return false;
        }
        while (random.nextDouble() < district.crossing && land.districtAt(last(spots)) == district) {
            Run across = run(last(spots), spots.get(spots.size() - 2).headingTo(last(spots)), district);
            if (across.facing().isEmpty() || across.spots().isEmpty()) {
                break;
            }
            spots.addAll(across.spots());
            join(spots, across.facing().get());
        }
        boolean oneWay = district == District.OLD_TOWN && random.nextBoolean();
        lay(new Street(names.next(district, false), Street.RESIDENTIAL, oneWay, spots));
        return true;
    }

    private void join(List<Spot> spots, Post facing) {
        spots.addAll(Curves.straight(last(spots), junctionNear(facing.spot(), facing.street())));
    }

    private void layFootpath(Spot from, Spot to) {
        List<Spot> spots = new ArrayList<>(List.of(from));
        spots.addAll(Curves.straight(from, to));
        network.add(new Street("", Street.PATH, false, spots));
    }

    private void lay(Street street) {
        network.add(street);
        sprouting.add(street);
    }

    private Run run(Spot root, double firstHeading, District district) {
        List<Spot> spots = new ArrayList<>();
        double bend = district.winding * random.nextGaussian();
        double heading = firstHeading;
        Spot tip = root;
        while (spots.size() < LONGEST_RUN_STEPS) {
            bend = 0.97 * bend + 0.22 * district.winding * random.nextGaussian();
            heading += bend + GRAIN_PULL * turnToGrain(tip, heading);
            tip = tip.ahead(heading, Curves.STEP);
            if (!isBuildable(tip.ahead(heading, Curves.STEP)) || isCrowded(tip, heading, root, district)) {
                break;
            }
            spots.add(tip);
            Optional<Post> facing = facing(tip, heading, district);
            if (facing.isPresent()) {
                boolean passable = !facing.get().street().isPath()
                        && isBuildable(tip.towards(facing.get().spot(), 0.5));
                return new Run(spots, passable ? facing : Optional.empty());
            }
        }
        return new Run(spots, Optional.empty());
    }

    /** The least turn that would run parallel or square to the streets around, the nearer ones counting more. */
    private double turnToGrain(Spot spot, double heading) {
        double sines = 0;
        double cosines = 0;
        for (Post post : network.within(GRAIN_RANGE, spot)) {
            double weight = 1 - post.spot().distanceTo(spot) / GRAIN_RANGE;
            sines += weight * StrictMath.sin(4 * (post.heading() - heading));
            cosines += weight * StrictMath.cos(4 * (post.heading() - heading));
        }
        return StrictMath.atan2(sines, cosines) / 4;
    }

    private boolean isCrowded(Spot tip, double heading, Spot root, District district) {
        boolean clearOfRoot = tip.distanceTo(root) > district.spacing / 2;
        for (Post post : network.within(district.spacing, tip)) {
            boolean behind = angle(tip.headingTo(post.spot()) - heading, 2 * Math.PI) > 1.1 * QUARTER_TURN;
            boolean alongside = !behind && angle(post.heading() - heading, Math.PI) < ALONGSIDE;
            if (alongside || (clearOfRoot && post.spot().distanceTo(tip) < district.spacing / 3)) {
                return true;
            }
        }
        return false;
    }

    private Optional<Post> facing(Spot tip, double heading, District district) {
        Spot aim = tip.ahead(heading, district.spacing * 0.8);
        return network.within(district.spacing * 0.8, tip).stream()
                .filter(post -> angle(tip.headingTo(post.spot()) - heading, 2 * Math.PI) < AHEAD)
                .min(Comparator.comparingDouble(
                        post -> 1.1 * post.spot().distanceTo(tip) + post.spot().distanceTo(aim)));
    }

    /** Streets that nearly meet are made to, which gives crossroads instead of staggered junctions. */
    private Spot junctionNear(Spot spot, Street street) {
        return street.spots().stream()
                .filter(other -> other.distanceTo(spot) < NEAR_JUNCTION && network.isJunction(other))
                .findFirst()
                .orElse(spot);
    }

    private boolean isBuildable(Spot spot) {
        return land.districtAt(spot) != District.COUNTRY && !land.isOpenLand(spot);
    }

    /** The size of a turn, when turning by the period changes nothing. */
    private static double angle(double turn, double period) {
        return Math.abs(turn - period * Math.rint(turn / period));
    }

    private static Spot last(List<Spot> spots) {
        return spots.get(spots.size() - 1);
    }
}
