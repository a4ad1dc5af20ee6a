package org.gatehold.imports.common;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gatehold.scenario.Tails;

/** Hands out flight identifiers. A number can fly twice in a day, so a name that is taken gets a suffix. */
public final class Identifiers {
    private static final Pattern CARRIER = Pattern.compile("([A-Za-z0-9]{2,3})\\.?");
    private static final Pattern PAIRING = Pattern.compile("([A-Z0-9]{2,3})-[A-Z0-9]{2,3}");
    private static final Pattern GROUPED = Pattern.compile("[1-9][,. ']\\d{3}([.,]0+)?");
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,5}[.,]0+|\\d([.,]\\d{1,9})?E\\+0\\d");
    private static final Pattern CONTROL = Pattern.compile("\\e\\[[\\d;]*m|\\p{Cntrl}");

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    /** Blank for whatever stands in for an aircraft that is not known, which would chain unrelated flights. */
    public static String tail(String text) {
        return Tails.isPlaceholder(text) ? "" : text;
    }

    /** One spelling for a carrier, so that za and ZA. are not airlines beside ZA. A name keeps its case. */
    public static String carrier(String text) {
        String plain = plain(text);
        Matcher code = CARRIER.matcher(plain);
        return code.matches() ? code.group(1).toUpperCase(Locale.ROOT) : plain;
    }

    /** The carrier of the flights that an operator flies for one of several airlines. */
    public static String pairing(String operator, String airline) {
        return operator + "-" + airline;
    }

    /** The operator of such a carrier. Any other is its own. */
    static String operator(String carrier) {
        Matcher pair = PAIRING.matcher(carrier);
        return pair.matches() ? pair.group(1) : carrier;
    }

    /** A flight's number, without what a spreadsheet makes of it: 1,203 or 1203.0 or 1.203E+03. */
    public static String number(String text) {
        String plain = plain(text);
        if (GROUPED.matcher(plain).matches()) {
            return plain.charAt(0) + plain.substring(2, 5);
        }
        return DECIMAL.matcher(plain).matches()
                ? new BigDecimal(plain.replace(',', '.')).stripTrailingZeros().toPlainString()
                : plain;
    }

    private static String plain(String text) {
        return CONTROL.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll("")
                .strip();
    }

    public String unique(String name) {
        String id = name;
        while (!taken.add(id)) {
            id = name + "-" + (1 + repeats.merge(name, 1, Integer::sum));
        }
        return id;
    }
}
