package org.gatehold.imports.common;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gatehold.files.TimeReader;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.UnreadableException;

/** What a user sets for an import, on the command line or in the wizard. */
public final class ImportInputs {
    public static final Input<List<String>> AIRPORTS = Input.of(
            "airports",
            "Airports",
            Type.CODE.list("A,B"),
            "Gives only these envelopes, and keeps only the aircraft that visit them.");
    public static final Input<List<Map.Entry<String, ZoneId>>> ZONE = Input.of(
            "zone",
            "Zones",
            Type.of("CODE=ZONE", ImportInputs::zone, String::valueOf).list("CODE=ZONE"),
            "An airport's time zone, as in PFN=America/Chicago. Needed only when the import asks.");
    public static final Input<Path> T100 =
            Input.of("t100", "T-100 file", Type.FILE, "A T-100 segment file, for seats and loads.");
    public static final Input<Path> DB1B = Input.of(
            "db1b", "DB1B file", Type.FILE, "A DB1B coupon file, for the modelled passengers' markets and routes.");
    public static final Input<List<String>> CONNECTING = Input.of(
            "connecting",
            "Connecting shares",
            Type.text("CODE=PERCENT").list("CODE=PERCENT"),
            "The percentage of those boarding at a hub who connect there, as in CLT=70,ATL=63.");
    public static final Input<List<List<String>>> PARTNERS = Input.of(
                    "partners",
                    "Partners",
                    Type.of("A+B,C+D", Partners::read, Partners::text),
                    "The carriers that connect and rebook on each other, as in AA+MQ,UA+OO+YV, or none.")
            .otherwise("the file's, or guessed");
    public static final Input<ImportOptions.Capacity> CAPACITY = Input.of(
                    "capacity",
                    "Envelopes",
                    Type.choice(List.of(ImportOptions.Capacity.values())).called("faa|observed"),
                    "Where envelopes come from. They are a proposal, which you can edit.")
            .usually(ImportOptions.USUAL.capacity());
    public static final Input<Boolean> FILL_TRAFFIC = Input.toggle(
            "fill-traffic",
            "Fill in missing traffic",
            "Adds modelled arrivals and departures for the flights that the file lacks, so that real rates apply as they stand.");
    public static final Input<List<String>> LISTED_SHARE = Input.of(
                    "listed-share",
                    "Listed shares",
                    Type.text("CODE=PERCENT").list("CODE=PERCENT"),
                    "The percentage of an airport's traffic that the file lists, as in SFO=74. It fills in the missing traffic too.")
            .otherwise("estimated");
    public static final Input<Long> SEED = Input.of("seed", "Random seed", Type.SEED, "Seeds the modelled passengers.")
            .usually(ImportOptions.USUAL.seed());
    public static final List<Input<?>> COMPLETION =
            List.of(AIRPORTS, ZONE, T100, DB1B, CONNECTING, PARTNERS, CAPACITY, FILL_TRAFFIC, LISTED_SHARE, SEED);

    public static final Input<LocalDate> DATE = Input.of(
            "date",
            "Date",
            Type.DATE,
            "The day to import, on each origin's clock, or the day of times that have none.");
    public static final Input<DateRange> DATES = Input.of(
            DATE.name(),
            "Date or dates",
            Type.of("DATE[..DATE]", DateRange::parse, DateRange::toString),
            "The day to import, on each origin's clock. A range like 2008-04-07..2008-04-18 gives a folder for each date.");
    public static final Input<String> TIME_ZONE = Input.of(
            "time-zone",
            "Times are in",
            checked("ZONE", TimeReader.STRICT::withZone),
            "For times that state none: UTC, a zone's name, or local for each airport's own clock.");
    public static final Input<String> DATE_ORDER = Input.of(
            "date-order",
            "Dates are",
            checked("ORDER", TimeReader.STRICT::withOrder),
            "Either day-first or month-first. Needed when a day and month could be swapped.");
    public static final Input<String> SHEET = Input.of(
                    "sheet", "Sheet", Type.text("NAME"), "The sheet of a workbook to read.")
            .otherwise("the best fit");
    public static final List<Input<?>> TIMES = List.of(DATE, TIME_ZONE, DATE_ORDER, SHEET);

    private ImportInputs() {}

    /** Keeps the text, once a reader of times has accepted it. */
    private static Type<String> checked(String placeholder, Function<String, TimeReader> setting) {
        return Type.of(
                placeholder,
                text -> {
                    var unused = setting.apply(text);
                    return text;
                },
                text -> text);
    }

    private static Map.Entry<String, ZoneId> zone(String answer) {
        int sign = answer.indexOf('=');
        if (sign < 1) {
            throw new UnreadableException(
                    InputProblem.quote(answer) + " is not an airport and its zone",
                    "Write it like PFN=America/Chicago");
        }
        return Map.entry(
                Type.code(answer.substring(0, sign)),
                TimeReader.zoneNamed(answer.substring(sign + 1).strip()));
    }
}
