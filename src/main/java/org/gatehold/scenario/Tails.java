package org.gatehold.scenario;

import java.util.Locale;
import java.util.regex.Pattern;

/** Knows what people and programs write where the aircraft is not known. */
public final class Tails {
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "0*|n0{3,}|9{4,}|n?x{2,}|z{3,}|tb[acdn]|n[akn]|nan|nil|null|none|void|blank|empty|missing|open|pending"
                    + "|unk|unkn|.?nkno.?n?|undefined|unset|various|dummy|placeholder|error|tofollow|tobe[a-z]+ed"
                    + "|(un|not|notyet|none)(assigned|allocated|known|available|specified|applicable|set|given)"
                    + "|no(tail|reg|aircraft|data)[a-z]*");

    private Tails() {}

    /** Also true of a blank, and of punctuation alone. */
    public static boolean isPlaceholder(String tail) {
        return tail.equalsIgnoreCase("\\N")
                || (tail.startsWith("#") && tail.endsWith("!"))
                || PLACEHOLDER
                        .matcher(PUNCTUATION
                                .matcher(tail.toLowerCase(Locale.ROOT))
                                .replaceAll(""))
                        .matches();
    }
}
