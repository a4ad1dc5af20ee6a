package org.gatehold.imports;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gatehold.imports.common.DateRange;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.ImportOptions;
import org.gatehold.imports.common.Partners;
import org.gatehold.imports.db1b.Db1bCoupons;
import org.gatehold.imports.schedule.ScheduleField;
import org.gatehold.imports.schedule.ScheduleImport;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Numbers;
import org.gatehold.scenario.UnreadableException;
import org.gatehold.synthetic.MarketDemand;

/** What a user sets for an import, on the command line or in the wizard. */
public final class ImportInputs {
    public static final Input<List<String>> AIRPORTS = Input.of(
            "airports",
            "Airports",
            Type.CODE.list("A,B"),
            "Gives only these envelopes, and keeps only the aircraft that visit them.");
    public static final Input<List<String>> ZONE = Input.of(
            "zone",
            "Zones",
            Type.text("CODE=ZONE").list("CODE=ZONE"),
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
    public static final Input<String> PARTNERS = Input.of(
                    "partners",
                    "Partners",
                    Type.text("A+B,C+D"),
                    "The carriers that connect and rebook on each other, as in AA+MQ,UA+OO+YV, or none.")
            .otherwise("guessed from the whole day");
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
            Type.text("ZONE"),
            "For times that state none: UTC, a zone's name, or local for each airport's own clock.");
    public static final Input<String> DATE_ORDER = Input.of(
            "date-order",
            "Dates are",
            Type.text("ORDER"),
            "Either day-first or month-first. Needed when a day and month could be swapped.");
    public static final Input<String> SHEET = Input.of(
                    "sheet", "Sheet", Type.text("NAME"), "The sheet of a workbook to read.")
            .otherwise("the best fit");
    public static final List<Input<?>> TIMES = List.of(DATE, TIME_ZONE, DATE_ORDER, SHEET);

    private static final double MOST_CONNECTING_PERCENT = 95;
    private static final double LEAST_LISTED_PERCENT = 10;

    private ImportInputs() {}

    public static ImportOptions options(Values values) {
        return new ImportOptions(
                values.get(AIRPORTS, List.of()).stream().distinct().toList(),
                ImportOptions.zones(values.get(ZONE, List.of())),
                values.find(T100),
                values.get(CAPACITY),
                values.get(SEED),
                demand(values),
                Partners.read(values.text(PARTNERS)),
                values.get(FILL_TRAFFIC) || values.has(LISTED_SHARE)
                        ? shares(values, LISTED_SHARE, LEAST_LISTED_PERCENT, 100)
                        : null);
    }

    public static ScheduleImport.Mapping mapping(Values values, Map<ScheduleField, String> columns) {
        return new ScheduleImport.Mapping(
                columns, values.find(DATE), values.text(TIME_ZONE), values.text(DATE_ORDER), values.text(SHEET));
    }

    /** Reads settings like CLT=70 as fractions. */
    private static Map<String, Double> shares(
            Values values, Input<List<String>> input, double leastPercent, double mostPercent) {
        Map<String, Double> shares = new HashMap<>();
        for (String setting : values.get(input, List.of())) {
            int sign = setting.indexOf('=');
            if (sign < 1) {
                throw values.refuse(
                        input, InputProblem.quote(setting) + " is not a hub and its share", "Write it like CLT=70");
            }
            try {
                String hub = Type.code(setting.substring(0, sign).strip());
                if (shares.put(hub, share(setting.substring(sign + 1).strip(), leastPercent, mostPercent)) != null) {
                    throw values.refuse(input, hub + " is given twice", "Give it one share");
                }
            } catch (UnreadableException unreadable) {
                throw values.refuse(input, unreadable.problem(), unreadable.remedy());
            }
        }
        return shares;
    }

    /** Checks the settings now, and reads the DB1B file when asked. */
    static Function<ImportLog, MarketDemand> demand(Values values) {
        Map<String, Double> shares = shares(values, CONNECTING, 0, MOST_CONNECTING_PERCENT);
        Path survey = values.find(DB1B);
        if (survey != null && !shares.isEmpty()) {
            throw values.refuse(
                    CONNECTING, "a DB1B file decides the shares itself", "Give the shares or the file, not both");
        }
        return log -> survey == null ? new MarketDemand(shares, Map.of()) : Db1bCoupons.read(survey, log);
    }

    private static double share(String text, double leastPercent, double mostPercent) {
        double percent = Numbers.number(text.replaceFirst(" ?%$", ""), leastPercent, mostPercent);
        if (percent > 0 && percent < 1 && !text.endsWith("%")) {
            throw new UnreadableException(
                    InputProblem.quote(text) + " could be a fraction or a percentage", "Write it like 70%");
        }
        return percent / 100;
    }
}
