package org.blr.packaging;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/** The README and docs/ as pages that open offline. Whatever else they link to in the checkout comes along. */
final class Manual {
    private static final List<Extension> AS_ON_GITHUB =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final String README = "README.md";
    private static final String STYLE = "manual.css";
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%1$s</title>
            <link rel="stylesheet" href="%2$s%3$s">
            </head>
            <body>
            <nav><a href="%2$sindex.html">BLR Workbench</a> <a href="%2$sindex.html#manual">Contents</a>
            <a href="%2$sapi/index.html">Java API</a></nav>
            <main>
            %4$s</main>
            </body>
            </html>
            """;

    private final Path checkout;
    private final Path folder;
    private final Deque<Path> wanted = new ArrayDeque<>();

    Manual(Path checkout, Path folder) {
        this.checkout = checkout;
        this.folder = folder;
    }

    void write() throws IOException {
        Files.createDirectories(folder);
        try (InputStream style = Manual.class.getResourceAsStream(STYLE)) {
            Files.copy(style, folder.resolve(STYLE), StandardCopyOption.REPLACE_EXISTING);
        }
        wanted.addAll(List.of(checkout.resolve(README), checkout.resolve("docs")));
        Set<Path> done = new HashSet<>();
        while (!wanted.isEmpty()) {
            Path source = wanted.pop();
            if (done.add(source)) {
                add(source);
            }
        }
    }

    private void add(Path source) throws IOException {
        if (Files.isDirectory(source)) {
            try (Stream<Path> children = Files.list(source)) {
                children.filter(Manual::isWrittenByHand).forEach(wanted::add);
            }
            return;
        }
        Path target = targetOf(source);
        Files.createDirectories(target.getParent());
        if (isMarkdown(source)) {
            Files.writeString(target, page(source));
        } else {
            Files.copy(source, target, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private static boolean isWrittenByHand(Path file) {
        return !file.getFileName().toString().matches("target|bin|OSGI-INF|pom\\.tycho|\\.(polyglot|tycho).*");
    }

    private static boolean isMarkdown(Path file) {
        return file.toString().endsWith(".md");
    }

    private Path targetOf(Path source) {
        String name = checkout.relativize(source).toString();
        return folder.resolve(name.equals(README) ? "index.html" : name.replaceFirst("\\.md$", ".html"));
    }

    private String page(Path source) throws IOException {
        Node document = Parser.builder().extensions(AS_ON_GITHUB).build().parse(Files.readString(source));
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(Link link) {
                link.setDestination(follow(source, link.getDestination()));
                visitChildren(link);
            }

            @Override
            public void visit(Image image) {
                image.setDestination(follow(source, image.getDestination()));
            }
        });
        String title = TextContentRenderer.builder()
                .build()
                .render(document.getFirstChild())
                .strip();
        String toTop = "../".repeat(checkout.relativize(source).getNameCount() - 1);
        String body = HtmlRenderer.builder().extensions(AS_ON_GITHUB).build().render(document);
        return PAGE.formatted(title.replace("&", "&amp;").replace("<", "&lt;"), toTop, STYLE, body);
    }

    /** Where a link leads in the manual. One that leads nowhere is left for the tests to find. */
    private String follow(Path page, String destination) {
        String path = destination.replaceFirst("#.*", "");
        if (path.isEmpty() || path.contains(":")) {
            return destination;
        }
        Path linked = page.resolveSibling(path).normalize();
        if (!linked.startsWith(checkout) || !Files.exists(linked)) {
            return destination;
        }
        wanted.add(linked);
        String relative =
                targetOf(page).getParent().relativize(targetOf(linked)).toString();
        return relative.replace('\\', '/') + destination.substring(path.length());
    }
}
