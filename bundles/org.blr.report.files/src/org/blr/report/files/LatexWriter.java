package org.blr.report.files;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blr.base.support.Names;
import org.blr.report.Column;
import org.blr.report.Table;

/** A table to input into a paper. */
final class LatexWriter {
    private static final int ROWS_ON_A_PAGE = 45;
    private static final int MOST_ROWS = 5000;

    private LatexWriter() {}

    static String of(Table whole, String source) {
        Table table = whole.first(MOST_ROWS);
        List<Column> columns = table.shown();
        String environment = table.size() > ROWS_ON_A_PAGE ? "longtable" : "tabular";
        StringBuilder text = new StringBuilder("% " + escaped(table.title() + ". " + source) + "\n");
        text.append(table.size() > ROWS_ON_A_PAGE ? "% Needs \\usepackage{longtable}.\n" : "");
        text.append(
                whole.size() > table.size()
                        ? "% The first " + table.size() + " of " + whole.size() + " rows; the CSV file has all.\n"
                        : "");
        text.append("\\begin{" + environment + "}{"
                + columns.stream().map(column -> column.isText() ? "l" : "r").collect(Collectors.joining())
                + "}\n\\hline\n");
        text.append(line(columns, Column::title))
                .append("\\hline\n")
                .append(table.size() > ROWS_ON_A_PAGE ? "\\endhead\n" : "");
        IntStream.range(0, table.size()).forEach(row -> text.append(line(columns, column -> column.display(row))));
        return text.append("\\hline\n\\end{" + environment + "}\n").toString();
    }

    private static String line(List<Column> columns, Function<Column, String> cell) {
        return columns.stream()
                .map(column -> escaped(cell.apply(column)).replaceFirst("^-(?=\\d)", column.isText() ? "-" : "\\$-\\$"))
                .collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    /** Brackets and stars are braced because a line break before them would take them for its own. */
    private static String escaped(String text) {
        return Names.printable(text)
                .chars()
                .mapToObj(character -> switch (character) {
                    case '&', '%', '$', '#', '_', '{', '}' -> "\\" + (char) character;
                    case '[', ']', '*' -> "{" + (char) character + "}";
                    case '\\' -> "\\textbackslash{}";
                    case '~' -> "\\textasciitilde{}";
                    case '^' -> "\\textasciicircum{}";
                    case '<' -> "\\textless{}";
                    case '>' -> "\\textgreater{}";
                    case '|' -> "\\textbar{}";
                    case 'σ' -> "$\\sigma$";
                    case 'χ' -> "$\\chi$";
                    case 'Δ' -> "$\\Delta$";
                    case '≤' -> "$\\leq$";
                    case '≥' -> "$\\geq$";
                    case '−' -> "$-$";
                    default -> Character.toString(character);
                })
                .collect(Collectors.joining());
    }
}
