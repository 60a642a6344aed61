package org.tandem.travel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The ways in which people shorten a street's name. Unlike those that {@link Spelling} knows, these lose something:
 * "Kirkkok." is both Kirkkokatu and Kirkkokuja. So they count only where no street has the very name that was typed.
 */
final class Abbreviations {
    /** A name of many words would have too many combinations. Its last words are then only known in full. */
    private static final int MOST_FORMS = 200;

    /** These are words of their own too: "Kirchgasse", "Obere Gasse". */
    private static final Map<String, List<String>> ENDINGS = table(
            "straße str st, strasse str st, gasse g gs, weg w wg, platz pl, allee al all, ring rg, promenade prom,"
                    + " katu k, tie t, kuja kj k, polku p pol, tori tr, ranta r rt, aukio auk, puisto ps, rinne rn,"
                    + " esplanadi espl esp, bulevardi bul blvd, laituri lait, kaari kri, penger pgr,"
                    + " gatan g gt gat, gata g gt, vägen v vg väg, väg v, gränden gr gränd, gränd gr, torget t tg,"
                    + " stigen st stig, esplanaden espl esp, bulevarden bul blvd, kajen kaj,"
                    + " gade g gd, vej v vj, allé al, alle al, stræde str, vænget vg, boulevard boul blv");

    private static final Map<String, List<String>> WORDS =
            table("pohjoinen pohj p, eteläinen etel et e, itäinen it, läntinen länt, vanha v, pieni p, iso i,"
                    + " norra n, södra s, östra ö, västra v, stora st, lilla l, gamla g gla,"
                    + " nørre nr n, sønder sdr s, østre ø, vestre v, store st, lille ll l, gamle gl, kongens kgs,"
                    + " dronning dr, christian chr, christians chr, frederik fr, frederiks fr,"
                    + " obere ob, oberer ob, untere unt, unterer unt, alte a, alter a, große gr, grosse gr, großer gr,"
                    + " kleine kl, kleiner kl, an a, am a, auf a, im i, in i, der d, dem d, den d, von v,"
                    + " bürgermeister bgm, pfarrer pfr, north n, south s, east e, west w, upper upr, lower lwr,"
                    + " great gt, mount mt, terrace ter terr tce, gardens gdns, grove gr gro, park pk, way wy,"
                    + " green grn, highway hwy, parade pde");

    private Abbreviations() {}

    /** The name in every combination of full and short words. */
    static List<String> of(String street) {
        List<String> forms = List.of("");
        for (String word : Spelling.words(street)) {
            List<String> ways = forms.size() > MOST_FORMS ? List.of(word) : waysToWrite(word);
            forms = forms.stream()
                    .flatMap(start -> ways.stream().map(way -> start + " " + way))
                    .toList();
        }
        return forms;
    }

    private static List<String> waysToWrite(String word) {
        List<String> ways = new ArrayList<>(List.of(word));
        ways.addAll(WORDS.getOrDefault(word, List.of()));
        ENDINGS.forEach((ending, shortForms) -> {
            if (word.endsWith(ending)) {
                String stem = word.substring(0, word.length() - ending.length());
                shortForms.forEach(shortForm -> ways.add(stem + shortForm));
            }
        });
        return ways;
    }

    /** Each entry is a word and its short forms. */
    private static Map<String, List<String>> table(String entries) {
        return Arrays.stream(entries.split(", "))
                .map(entry -> List.of(entry.split(" ")))
                .collect(Collectors.toMap(words -> words.get(0), words -> words.subList(1, words.size())));
    }
}
