package org.gatehold.imports.common;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gatehold.synthetic.MarketDemand;
import org.jspecify.annotations.Nullable;

/**
 * How a bare schedule is made into a scenario.
 *
 * @param airports where to put envelopes, keeping only the aircraft that go there; empty for the whole schedule
 * @param zones the zones of airports that Gatehold does not know, or has wrong
 * @param t100 a T-100 segment file for seats and loads
 * @param demand reads what is known of where passengers go
 * @param partners the groups of carriers that rebook on each other; null to guess them
 * @param listedShares null to add no traffic; otherwise the schedule's share of an airport's, wherever the user knows it
 */
@RecordBuilder
public record ImportOptions(
        List<String> airports,
        Map<String, ZoneId> zones,
        @Nullable Path t100,
        Capacity capacity,
        long seed,
        Function<ImportLog, MarketDemand> demand,
        @Nullable List<List<String>> partners,
        @Nullable Map<String, Double> listedShares)
        implements ImportOptionsBuilder.With {
    /** With passengers from the gravity model, and partners guessed. */
    public static final ImportOptions USUAL =
            new ImportOptions(List.of(), Map.of(), null, Capacity.FAA, 1, log -> MarketDemand.GRAVITY, null, null);

    /** Reads the demand now, so that many days share one reading. */
    public ImportOptions withDemandRead(ImportLog log) {
        ImportLog account = log.forAnotherFile();
        MarketDemand read = demand.apply(account);
        return withDemand(day -> {
            account.notes().forEach(day::note);
            return read;
        });
    }

    public enum Capacity {
        FAA,
        OBSERVED
    }
}
