package org.gatehold.program.advisory;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import javax.swing.text.MutableAttributeSet;
import javax.swing.text.html.HTML;
import javax.swing.text.html.HTMLEditorKit;
import javax.swing.text.html.parser.ParserDelegator;
import org.gatehold.scenario.BadInputException;

/** What people give for an advisory: its text, a web page that shows it, or by mistake the airport status feed. */
final class PastedText {
    private static final Pattern MARKUP = Pattern.compile("(?i)<(?:html|body|table|td|pre|div|br|p)\\b[^<>]*>|&nbsp;");
    private static final Pattern STATUS_FEED = Pattern.compile(
            "(?i)<AIRPORT_STATUS_INFORMATION|<Ground_(?:Delay|Stop)|\"(?:groundDelay|groundStop|avgDelay)\"");

    private PastedText() {}

    /** Without any markup. */
    static String plain(String pasted) {
        if (!pasted.contains("ADVZY") && STATUS_FEED.matcher(pasted).find()) {
            throw new BadInputException(
                    Lines.SOURCE,
                    "it is the FAA's airport status feed, which has no rates",
                    "Give the advisory itself, which begins ATCSCC ADVZY");
        }
        return MARKUP.matcher(pasted).find() ? textOf(pasted) : pasted;
    }

    private static String textOf(String page) {
        StringBuilder text = new StringBuilder();
        HTMLEditorKit.ParserCallback reader = new HTMLEditorKit.ParserCallback() {
            @Override
            public void handleText(char[] words, int position) {
                text.append(words);
            }

            @Override
            public void handleStartTag(HTML.Tag tag, MutableAttributeSet attributes, int position) {
                handleEndTag(tag, position);
            }

            @Override
            public void handleSimpleTag(HTML.Tag tag, MutableAttributeSet attributes, int position) {
                handleEndTag(tag, position);
            }

            @Override
            public void handleEndTag(HTML.Tag tag, int position) {
                text.append(tag.breaksFlow() || tag.isBlock() ? "\n" : "");
            }
        };
        try {
            new ParserDelegator().parse(new StringReader(page), reader, true);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }
}
