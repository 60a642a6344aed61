package org.tandem.demo;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Hands out street names, each once: trades in the old town, and trees, birds and fields outside it. */
final class StreetNames {
    private static final List<String> TRADES = words("""
            Baker Brewer Butter Candle Castle Chapel Cooper Corn Dyer Fish Friar Glover Goldsmith Guild Hatter
            Malt Market Mason Mint Potter Priory Rope Saddler Salt Silver Smithy Tanner Weaver Well Wool""");
    private static final List<String> NATURE = words("""
            Acorn Ash Aspen Badger Barley Beech Birch Bluebell Bramble Briar Brook Cedar Cherry Chestnut Clover
            Cowslip Curlew Daisy Elder Elm Falcon Fern Finch Foxglove Gorse Hawthorn Hazel Heather Heron Holly Ivy
            Juniper Kestrel Larch Lark Laurel Lilac Linden Linnet Maple Meadow Myrtle Nightingale Oak Otter Pine
            Plover Poplar Poppy Primrose Robin Rose Rowan Rye Sorrel Spruce Starling Swallow Swift Sycamore Teal
            Thistle Thrush Violet Walnut Wheat Willow Woodbine Wren Yew""");
    private static final List<String> LANES = words("Street Lane Row");
    private static final List<String> ROADS = words("Road Way Avenue Lane Street");
    private static final List<String> CLOSES = words("Close Court Gardens Grove End");

    private final Random random;
    private final Set<String> taken = new HashSet<>();

    StreetNames(Random random) {
        this.random = random;
    }

    String next(District district, boolean deadEnd) {
        boolean trade = district == District.OLD_TOWN || district == District.WORKS;
        List<String> stems = trade ? TRADES : NATURE;
        List<String> endings = deadEnd ? CLOSES : trade ? LANES : ROADS;
        int choices = stems.size() * endings.size();
        int first = random.nextInt(choices);
        for (int tried = 0; tried < choices; tried++) {
            int choice = (first + tried) % choices;
            String name = stems.get(choice % stems.size()) + " " + endings.get(choice / stems.size());
            if (taken.add(name)) {
                return name;
            }
        }
        throw new IllegalStateException("The " + district + " district has more streets than names");
    }

    private static List<String> words(String text) {
        return List.of(text.split("\\s+"));
    }
}
