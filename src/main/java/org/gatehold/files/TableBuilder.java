package org.gatehold.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Makes a table with a row for each item. Each column is declared once, by its name and its value. */
public final class TableBuilder<T> {
    private final List<T> items;
    private final List<String> header = new ArrayList<>();
    private final List<Function<? super T, ?>> values = new ArrayList<>();

    TableBuilder(List<T> items) {
        this.items = items;
    }

    /** A value that is null, or an empty {@link Optional}, leaves its cell blank. */
    public TableBuilder<T> column(String name, Function<? super T, ?> value) {
        header.add(name);
        values.add(value);
        return this;
    }

    /** A column of numbers, rounded to so many decimal places. One that is not finite leaves its cell blank. */
    public TableBuilder<T> column(String name, int places, ToDoubleFunction<? super T> value) {
        return column(name, item -> {
            double number = value.applyAsDouble(item);
            return Double.isFinite(number) ? Decimals.round(number, places) : "";
        });
    }

    /** A column for each of some figures, series or the like. */
    public <C> TableBuilder<T> columns(Collection<C> keys, Function<C, String> name, BiFunction<C, T, ?> value) {
        keys.forEach(key -> column(name.apply(key), item -> value.apply(key, item)));
        return this;
    }

    public DataTable table() {
        return new DataTable(List.copyOf(header), rows().toList());
    }

    /** CSV for programs to read. It has no byte-order mark, and each row is worked out as it is written. */
    public AtomicFiles.Content plainCsv() {
        return Csv.table(header, this::rows);
    }

    private Stream<List<?>> rows() {
        return items.stream().map(this::row);
    }

    private List<?> row(T item) {
        Object[] cells = new Object[values.size()];
        for (int column = 0; column < cells.length; column++) {
            cells[column] = cell(values.get(column), item);
        }
        return Collections.unmodifiableList(Arrays.asList(cells));
    }

    private Object cell(Function<? super T, ?> value, T item) {
        Object cell = value.apply(item);
        return Objects.requireNonNullElse(cell instanceof Optional<?> optional ? optional.orElse(null) : cell, "");
    }
}
