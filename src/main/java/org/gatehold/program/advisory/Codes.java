package org.gatehold.program.advisory;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.scenario.Airports;

/** How advisories and schedules spell airlines, airports and types of aircraft. */
final class Codes {
    /** Advisories name a carrier by its ICAO code, and schedules by its IATA code. */
    private static final Map<String, String> AIRLINE_CODES = pairs(
            "AAL=AA AAY=G4 ACA=AC ASA=AS ASH=YV ASQ=EV AWE=US AWI=ZW BTA=XE COA=CO COM=OH DAL=DL EDV=9E EGF=MQ ENY=MQ "
                    + "FDX=FX FFT=F9 FLG=9E GJS=G7 HAL=HA JBU=B6 JIA=OH JZA=QK MXY=MX NKS=NK NWA=NW PDT=PT POE=PD QXE=QX RPA=YX "
                    + "SCX=SY SKW=OO SWA=WN TRS=FL UAL=UA UCA=C5 UPS=5X USA=US VRD=VX VXP=XP WJA=WS");

    private static final Map<String, String> AIRLINE_NAMES = pairs(
            "AIRTRAN=FL ALLEGIANT=G4 AVELO=XP ENDEAVOR=9E ENVOY=MQ EXPRESSJET=EV FEDEX=FX GOJET=G7 JETBLUE=B6 PSA=OH SKYWEST=OO WESTJET=WS");

    /** Names that are also directions, taxiways, places or plain words. */
    private static final Map<String, String> AIRLINE_WORDS =
            pairs("ALASKA=AS AMERICAN=AA BREEZE=MX CONTINENTAL=CO DELTA=DL FRONTIER=F9 HAWAIIAN=HA HORIZON=QX MESA=YV "
                    + "NORTHWEST=NW PIEDMONT=PT REPUBLIC=YX SOUTHWEST=WN SPIRIT=NK UNITED=UA");

    /** An airport whose code has changed is known by both. */
    private static final Map<String, String> RENAMED = pairs("PBI=DJT DJT=PBI");

    /** The ICAO and IATA designators, and the usual names, of the propeller aircraft in airline service. */
    private static final Pattern PROPELLER = Pattern.compile(
            "AT[4-7]\\d?|ATR.*|ATP|DH8.?|DH[1-7T]|DHC.*|DASH.*|Q[1-4]00|SF3.?|SFB|SB20|S20|SAAB.*|B190|BE[129CHPST]|BE\\d\\d|B350"
                    + "|C208|C402|C212|CN[12ACT]|PC12|PL2|P212|T12|E110|E120|EM2|EMB|JS\\d\\d|J[34][12]|SW[34M]|D[23]28|D[23]8|BN2.?|BNI|F50|F27|L410|L4T|SH3[36]|SH6");

    private Codes() {}

    private static Map<String, String> pairs(String text) {
        return Stream.of(text.split(" ", -1))
                .map(pair -> pair.split("=", -1))
                .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));
    }

    /** The scenario's code for the airline that a word names, or else its IATA code. */
    static Optional<String> carrier(String word, Collection<String> carriers) {
        Optional<String> iata = Stream.of(AIRLINE_CODES, AIRLINE_NAMES, AIRLINE_WORDS)
                .flatMap(table -> Stream.ofNullable(table.get(word)))
                .findFirst();
        return carriers.stream()
                .filter(carrier -> carrier.equalsIgnoreCase(word) || carrier.equalsIgnoreCase(iata.orElse(word)))
                .findFirst()
                .or(() -> iata);
    }

    /** Whether a word names an airline wherever it stands. */
    static boolean onlyAnAirline(String word) {
        return AIRLINE_NAMES.containsKey(word) || (AIRLINE_CODES.containsKey(word) && !word.matches("USA|COM|ASH|UPS"));
    }

    /** The scenario's code for an airport, whether either uses the ICAO, the IATA or a former code. Or else its IATA code. */
    static String airport(String word, Set<String> airports) {
        String iata = Airports.iata(word).replaceFirst("^K(?=...$)", "");
        return Stream.of(word, iata, RENAMED.getOrDefault(iata, iata))
                .filter(airports::contains)
                .findFirst()
                .or(() -> airports.stream()
                        .filter(code -> Airports.iata(code).equals(iata))
                        .findFirst())
                .orElse(iata);
    }

    static boolean propeller(String type) {
        return PROPELLER
                .matcher(type.toUpperCase(Locale.ROOT).replaceAll("[\\s-]", ""))
                .matches();
    }
}
