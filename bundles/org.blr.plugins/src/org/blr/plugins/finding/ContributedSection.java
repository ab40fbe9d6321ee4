package org.blr.plugins.finding;

import java.io.IOException;
import java.io.Writer;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Names;
import org.blr.findings.Findings;
import org.blr.fit.Option;
import org.blr.fit.Options;
import org.blr.model.settings.ModelOptions;
import org.blr.plugins.finding.ExtensionFinder.Refusal;
import org.blr.report.Column;
import org.blr.report.Section;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.report.text.JsonOutput;

/**
 * A plug-in's section, which is worked out whole at the first call. Its code then cannot fail halfway through a file or a
 * table on screen. If it fails, every method throws an {@link UnusableInputException} that names it.
 */
final class ContributedSection implements Section {
    /** Ids become the names of files. */
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][\\w.-]{0,99}");

    private record Content(
            List<String> sentences,
            List<Table> tables,
            List<Table> brief,
            List<Chart> charts,
            Map<String, Object> values) {}

    private final Section contributed;
    private final Provider provider;
    private final String id;
    private final String title;
    private final List<Option<?>> options;
    private WeakReference<Findings> asked = new WeakReference<>(null);
    private Content content;

    ContributedSection(Section section, Provider provider) {
        contributed = section;
        this.provider = provider;
        id = section.id();
        title = Names.printable(section.title());
        options = OptionForm.distinct(section.options());
    }

    @Override
    public List<Option<?>> options() {
        return options;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public List<String> sentences(Findings findings) {
        return content(findings).sentences();
    }

    @Override
    public List<Table> tables(Findings findings) {
        return content(findings).tables();
    }

    @Override
    public List<Table> brief(Findings findings) {
        return content(findings).brief();
    }

    @Override
    public List<Chart> charts(Findings findings) {
        return content(findings).charts();
    }

    @Override
    public Map<String, Object> values(Findings findings) {
        return content(findings).values();
    }

    private synchronized Content content(Findings findings) {
        if (asked.get() != findings) {
            try {
                content = workOut(findings);
                asked = new WeakReference<>(findings);
            } catch (IOException | RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                String cause = e instanceof UnusableInputException ? e.getMessage() : Causes.describe(e);
                throw new UnusableInputException(
                        "the section '" + id + "' of " + provider.name() + " is left out: " + cause, e);
            }
        }
        return content;
    }

    private Content workOut(Findings findings) throws IOException {
        Section section = options.isEmpty()
                ? contributed
                : contributed.with(new Options(ModelOptions.of(findings.study().getSettings(), id)));
        Content whole = new Content(
                section.sentences(findings).stream().map(Names::printable).toList(),
                section.tables(findings).stream()
                        .map(ContributedSection::filled)
                        .toList(),
                section.brief(findings).stream().map(ContributedSection::filled).toList(),
                List.copyOf(section.charts(findings)),
                Collections.unmodifiableMap(new TreeMap<>(section.values(findings))));
        requireOwnIds("table", whole.tables().stream().map(Table::id).toList());
        requireOwnIds("chart", whole.charts().stream().map(Chart::id).toList());
        JsonOutput.write(whole.values(), Writer.nullWriter());
        return whole;
    }

    private static void requireOwnIds(String kind, List<String> ids) {
        for (String id : ids) {
            if (!ID.matcher(id).matches()) {
                throw new Refusal(
                        "a " + kind + "'s id takes letters, digits, dots, hyphens and underscores, not '" + id + "'");
            }
            if (Collections.frequency(ids, id) > 1) {
                throw new Refusal("it gives two " + kind + "s the id '" + id + "'");
            }
        }
    }

    private static Table filled(Table table) {
        List<Subject> subjects = IntStream.range(0, table.size())
                .mapToObj(table.subjects())
                .map(subject -> Objects.requireNonNullElse(subject, Subject.NONE))
                .toList();
        List<String> keys = table.columns().stream()
                .map(Column::key)
                .filter(Objects::nonNull)
                .toList();
        if (Set.copyOf(keys).size() < keys.size()) {
            throw new Refusal("it gives two columns of '" + table.id() + "' the same key");
        }
        List<Column> columns = table.columns().stream()
                .map(column -> {
                    List<Object> cells = IntStream.range(0, table.size())
                            .mapToObj(column::value)
                            .map(ContributedSection::plain)
                            .toList();
                    return new Column(
                            column.key(),
                            column.title(),
                            column.decimals(),
                            cells::get,
                            Objects.toString(column.help(), ""));
                })
                .toList();
        return new Table(table.id(), Names.printable(table.title()), table.size(), columns, subjects::get);
    }

    /** One of the kinds of cell that every writer knows. */
    private static Object plain(Object cell) {
        return switch (cell) {
            case null -> null;
            case Optional<?> optional -> plain(optional.orElse(null));
            case Boolean flag -> flag;
            case Integer count -> count;
            case Long count -> count;
            case Number number -> number.doubleValue();
            default -> cell.toString();
        };
    }
}
