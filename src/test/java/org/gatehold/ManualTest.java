package org.gatehold;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's links, anchors and pictures lead somewhere, and nothing in it is out of reach. */
class ManualTest {
    private static final Path DOCS = Path.of("docs");
    private static final Path INDEX = DOCS.resolve("README.md");
    private static final Pattern CODE = Pattern.compile("(?s)```.*?```|`[^`\n]*`");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");
    private static final Pattern MENTION = Pattern.compile("\\bdocs/[\\w/-]+\\.md");

    /** The anchor is empty in a link to a whole file. */
    private record Link(Path page, Path target, String anchor) {}

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        assertThat(broken(links(pages()))).isEmpty();
    }

    @Test
    void aMissingPageHeadingOrPictureIsFound(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(
                folder.resolve("a.md"),
                """
                # What "proven" means
                [Here](#what-proven-means), [too](a.md), [away](https://example.org) and `x[i](j)`.
                [No page](b.md), [no heading](a.md#gone), ![no picture](c.png)
                """);
        assertThat(broken(links(List.of(page))))
                .containsExactly(
                        new Link(page, folder.resolve("b.md"), ""),
                        new Link(page, page, "gone"),
                        new Link(page, folder.resolve("c.png"), ""));
    }

    @Test
    void theIndexListsEveryPage() throws IOException {
        assertThat(links(List.of(INDEX)))
                .extracting(Link::target)
                .containsAll(
                        files(DOCS, ".md").filter(page -> !page.equals(INDEX)).toList());
    }

    @Test
    void everyPictureIsShown() throws IOException {
        assertThat(links(pages()))
                .extracting(Link::target)
                .containsAll(files(DOCS.resolve("images"), "").toList());
    }

    @Test
    void everyPageThatTheSourceNamesExists() throws IOException {
        List<Path> named = new ArrayList<>();
        for (Path file : Stream.concat(files(Path.of("src", "main"), ".java"), pages().stream())
                .toList()) {
            MENTION.matcher(Files.readString(file))
                    .results()
                    .map(MatchResult::group)
                    .map(Path::of)
                    .forEach(named::add);
        }
        assertThat(named).isNotEmpty().allSatisfy(page -> assertThat(page).exists());
    }

    private static List<Path> pages() throws IOException {
        return Stream.concat(files(DOCS, ".md"), Stream.of(Path.of("README.md"), Path.of("CONTRIBUTING.md")))
                .toList();
    }

    private static Stream<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all
                    .filter(file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
                    .toList()
                    .stream();
        }
    }

    private static List<Link> links(List<Path> pages) throws IOException {
        List<Link> links = new ArrayList<>();
        for (Path page : pages) {
            LINK.matcher(CODE.matcher(Files.readString(page)).replaceAll(""))
                    .results()
                    .map(link -> new Link(
                            page,
                            link.group(1).isEmpty()
                                    ? page
                                    : page.resolveSibling(link.group(1)).normalize(),
                            link.group(2)))
                    .forEach(links::add);
        }
        return links;
    }

    private static List<Link> broken(List<Link> links) throws IOException {
        List<Link> broken = new ArrayList<>();
        for (Link link : links) {
            if (!Files.exists(link.target())
                    || (!link.anchor().isEmpty() && !anchors(link.target()).contains(link.anchor()))) {
                broken.add(link);
            }
        }
        return broken;
    }

    /** As GitHub makes them from the headings. */
    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(Files.readString(page))
                .results()
                .map(heading -> heading.group(1)
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
