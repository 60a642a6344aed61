package org.tandem.airport;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** How much work an aircraft is. */
public enum AircraftSize {
    /** Turboprops, and jets of up to about 120 seats. */
    REGIONAL("""
            AT43 AT44 AT45 AT46 AT72 AT73 AT75 AT76 AT4 AT5 AT7 ATR DH8A DH8B DH8C DH8D DH8 DH1 DH2 DH3 DH4 Q400
            CRJ1 CRJ2 CRJ7 CRJ9 CRJX CRJ CR1 CR2 CR7 CR9 CRK E135 E145 E45X ER3 ER4 ERJ E170 E175 E75L E75S E190 E195
            E290 E295 E70 E75 E7W E90 E95 290 295 SF34 SF3 SB20 S20 D328 D38 JS41 J41 F50 F70 F100 100 RJ85 RJ1H AR8
            AR1 B462 B463 146 SU95 SU9"""),
    /** One aisle. */
    NARROW("""
            A318 A319 A320 A321 A19N A20N A21N 318 319 320 321 31N 32N 32Q 32A 32B 32S A220 BCS1 BCS3 220 221 223
            B712 717 B733 B734 B735 B736 B737 B738 B739 B37M B38M B39M B3XM 733 734 735 736 737 738 739 73G 73H 73J
            73W 7M7 7M8 7M9 7MJ B752 B753 B757 752 753 757 75W MD82 MD83 MD88 MD90 M80 M82 M83 M88 M90 C919 919"""),
    /** Two aisles. */
    WIDE("""
            A306 A310 AB6 310 A330 A332 A333 A338 A339 330 332 333 338 339 A340 A342 A343 A345 A346 340 342 343 345
            346 A350 A359 A35K 350 351 359 A380 A388 380 388 B744 B747 B748 744 747 748 74H B762 B763 B764 B767 762
            763 764 767 76W B772 B773 B777 B77L B77W B778 B779 772 773 777 77L 77W 779 B787 B788 B789 B78X 781 787 788
            789 MD11 M11""");

    private final String types;

    AircraftSize(String types) {
        this.types = types;
    }

    /** By the usual ICAO and IATA codes, or by a size's own name. */
    public static Optional<AircraftSize> ofType(String type) {
        String code = code(type);
        return Arrays.stream(values())
                .filter(size -> size.name().equals(code)
                        || size.types.lines().anyMatch(line -> (" " + line + " ").contains(" " + code + " ")))
                .findFirst();
    }

    /** The same for "a-320" and "A320". */
    public static String code(String type) {
        return type.toUpperCase(Locale.ROOT).replaceAll("[\\s-]", "");
    }
}
