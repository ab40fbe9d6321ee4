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
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.blr.base.Problem;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Names;
import org.blr.findings.Findings;
import org.blr.fit.Option;
import org.blr.fit.Options;
import org.blr.model.settings.ModelOptions;
import org.blr.plugins.finding.ExtensionFinder.Refusal;
import org.blr.report.Column;
import org.blr.report.Report;
import org.blr.report.Section;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.report.text.JsonOutput;
import org.blr.report.text.SectionPart;

/**
 * A plug-in's section, which is worked out whole at the first call. Its code then cannot fail halfway through a file or a
 * table on screen. If it fails, every method throws an {@link UnusableInputException} that names it.
 */
final class ContributedSection implements Section {
    /** Ids become the names of files. */
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][\\w.-]{0,99}");

    private final Section contributed;
    private final Provider provider;
    private final String id;
    private final String title;
    private final List<Option<?>> options;
    private WeakReference<Findings> asked = new WeakReference<>(null);
    private Report content;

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
        return content(findings).answer();
    }

    @Override
    public List<Table> tables(Findings findings) {
        return content(findings).tables().get();
    }

    @Override
    public List<Table> brief(Findings findings) {
        return content(findings).brief().get();
    }

    @Override
    public List<Chart> charts(Findings findings) {
        return content(findings).charts().get();
    }

    @Override
    public Map<String, Object> values(Findings findings) {
        return content(findings).json().get();
    }

    @Override
    public List<String> warnings(Findings findings) {
        return content(findings).problems().stream().map(Problem::message).toList();
    }

    @Override
    public Optional<Report> inComparison(List<Findings> solutions) {
        return guarded(solutions.getFirst(), section -> section.inComparison(solutions));
    }

    @Override
    public Optional<Report> inSeries(Findings findings, Subject subject) {
        return guarded(findings, section -> section.inSeries(findings, subject));
    }

    private synchronized Report content(Findings findings) {
        if (asked.get() != findings) {
            content = guarded(findings, section -> Optional.of(SectionPart.of(section, findings)))
                    .orElseThrow();
            asked = new WeakReference<>(findings);
        }
        return content;
    }

    private Optional<Report> guarded(Findings findings, Function<Section, Optional<Report>> asking) {
        try {
            Optional<Report> given = asking.apply(
                    options.isEmpty()
                            ? contributed
                            : contributed.with(
                                    new Options(ModelOptions.of(findings.study().getSettings(), id))));
            if (given == null) {
                throw new Refusal("it returns null, where an empty Optional is meant");
            }
            return given.isEmpty() ? given : Optional.of(workedOut(given.get()));
        } catch (IOException | RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            String cause = e instanceof UnusableInputException ? e.getMessage() : Causes.describe(e);
            throw new UnusableInputException(
                    "the section '" + id + "' of " + provider.name() + " is left out: " + cause, e);
        }
    }

    private Report workedOut(Report given) throws IOException {
        List<Table> tables =
                given.tables().get().stream().map(ContributedSection::filled).toList();
        List<Table> brief =
                given.brief().get().stream().map(ContributedSection::filled).toList();
        List<Chart> charts = List.copyOf(given.charts().get());
        Map<String, Object> values = new TreeMap<>(given.json().get());
        values.replaceAll((key, value) -> value instanceof Table table ? filled(table) : value);
        requireOwnIds("table", tables.stream().map(Table::id).toList());
        requireOwnIds("chart", charts.stream().map(Chart::id).toList());
        JsonOutput.write(values, Writer.nullWriter());
        return new Report(
                title,
                given.answer().stream().map(Names::printable).toList(),
                () -> brief,
                () -> tables,
                () -> charts,
                given.method().stream().map(Names::printable).toList(),
                List.copyOf(given.problems()),
                () -> Collections.unmodifiableMap(values));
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
