package org.gatehold.imports;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gatehold.imports.common.ImportInputs;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.imports.common.ImportOptions;
import org.gatehold.imports.db1b.Db1bCoupons;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Numbers;
import org.gatehold.scenario.UnreadableException;
import org.gatehold.synthetic.MarketDemand;

/** Turns what a user set for an import into its options. */
final class ImportAnswers {
    private static final double MOST_CONNECTING_PERCENT = 95;
    private static final double LEAST_LISTED_PERCENT = 10;

    private ImportAnswers() {}

    static ImportOptions options(Values values) {
        return new ImportOptions(
                values.get(ImportInputs.AIRPORTS, List.of()).stream().distinct().toList(),
                values.get(ImportInputs.ZONE, List.of()).stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (first, last) -> last)),
                values.find(ImportInputs.T100),
                values.get(ImportInputs.CAPACITY),
                values.get(ImportInputs.SEED),
                demand(values),
                values.find(ImportInputs.PARTNERS),
                values.get(ImportInputs.FILL_TRAFFIC) || values.has(ImportInputs.LISTED_SHARE)
                        ? shares(values, ImportInputs.LISTED_SHARE, LEAST_LISTED_PERCENT, 100)
                        : null);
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
        Map<String, Double> shares = shares(values, ImportInputs.CONNECTING, 0, MOST_CONNECTING_PERCENT);
        Path survey = values.find(ImportInputs.DB1B);
        if (survey != null && !shares.isEmpty()) {
            throw values.refuse(
                    ImportInputs.CONNECTING,
                    "a DB1B file decides the shares itself",
                    "Give the shares or the file, not both");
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
