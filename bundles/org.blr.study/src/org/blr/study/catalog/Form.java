package org.blr.study.catalog;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.blr.io.Lines;
import org.blr.io.cells.Faults;
import org.blr.io.cells.Table;
import org.blr.io.cells.TableKind;

/** The forms of catalogue, each known by its rows and never by the file's name. */
enum Form {
    SINEX(
            "a SINEX file",
            SinexCatalogue::isMark,
            SinexCatalogue::new,
            CatalogueKind.BREAKS,
            CatalogueKind.PSD,
            CatalogueKind.STATIONS,
            CatalogueKind.FRAME),
    SSC(
            "an SSC table",
            SscTable::isRow,
            SscTable::new,
            CatalogueKind.BREAKS,
            CatalogueKind.STATIONS,
            CatalogueKind.FRAME),
    VIEVS(
            "a frame of VieVS",
            VievsFrame::isRow,
            VievsFrame::new,
            CatalogueKind.BREAKS,
            CatalogueKind.STATIONS,
            CatalogueKind.FRAME),
    POST_SEISMIC(
            "a table of ITRF's post-seismic models", PostSeismicRows::isRow, PostSeismicRows::new, CatalogueKind.PSD),
    STATION_CODES(
            "a list of station codes like ns-codes.txt",
            StationCodes::isRow,
            StationCodes::new,
            CatalogueKind.STATIONS),
    MASTER("an IVS master file", MasterFile::isRow, MasterFile::new, CatalogueKind.MASTER),
    DISPLACEMENTS(
            "a table of station, epoch, east_mm, north_mm and up_mm", DisplacementTable::new, CatalogueKind.SUBTRACT),
    POSITIONS("a list of STATION X Y Z", PositionList::new, CatalogueKind.STATIONS, CatalogueKind.FRAME),
    EPHEDISP("an EPHEDISP file", Ephedisp::isMark, Ephedisp::new, CatalogueKind.SUBTRACT),
    VIEVS_LOADING("a loading series of VieVS", VievsLoading::isRow, VievsLoading::new, CatalogueKind.SUBTRACT),
    HARPOS(
            "a HARPOS file of harmonic displacements, such as tides",
            text -> text.startsWith("HARPOS "),
            entries -> row -> {}),
    BREAKS("a list of STATION YYYY-MM-DD", BreakList::new, CatalogueKind.BREAKS);

    private final String description;
    private final Predicate<List<String>> fits;
    private final Reading reading;
    private final List<CatalogueKind> kinds;

    private interface Reading {
        void read(Lines lines, Entries entries) throws IOException;
    }

    /** One that a program writes, and that any one row gives away. */
    Form(String description, Predicate<String> isRow, Function<Entries, RowReader> reader, CatalogueKind... kinds) {
        this.description = description;
        fits = start -> start.stream()
                .filter(line -> line.startsWith("%=SNX") || !Table.isFiller(line))
                .anyMatch(isRow);
        reading = (lines, entries) -> RowReader.readAll(lines, reader.apply(entries), entries);
        this.kinds = List.of(kinds);
    }

    /** A table or a list. */
    Form(String description, Function<Entries, TableKind> table, CatalogueKind... kinds) {
        this.description = description;
        fits = start -> Table.recognises(start, table.apply(new Entries("")));
        reading = (lines, entries) ->
                Table.read(lines, table.apply(entries), new Faults(entries::reject, entries::warn, entries::note));
        this.kinds = List.of(kinds);
    }

    /** @param start the first rows of a file */
    static Optional<Form> of(List<Row> start) {
        List<String> lines =
                start.stream().filter(row -> !row.isTooLong()).map(Row::text).toList();
        // A file that names its format is not guessed at. Nor is a heading in a comment enough to make a table.
        List<String> firstRow =
                lines.stream().filter(line -> !Table.isFiller(line)).limit(1).toList();
        return Stream.of(EPHEDISP, HARPOS, VIEVS_LOADING)
                .filter(form -> form.fits.test(firstRow))
                .findFirst()
                .or(() -> Stream.of(values())
                        .filter(form -> form.fits.test(lines))
                        .findFirst());
    }

    /** The forms that can serve any of the kinds, in words. */
    static String serving(List<CatalogueKind> kinds) {
        List<String> forms = Stream.of(values())
                .filter(form -> !Collections.disjoint(form.kinds, kinds))
                .map(Form::description)
                .toList();
        return forms.size() == 1
                ? forms.getFirst()
                : String.join(", ", forms.subList(0, forms.size() - 1)) + " or " + forms.getLast();
    }

    boolean isPlainList() {
        return this == POSITIONS || this == BREAKS;
    }

    String description() {
        return description;
    }

    List<CatalogueKind> kinds() {
        return kinds;
    }

    void read(Lines lines, Entries entries) throws IOException {
        reading.read(lines, entries);
    }
}
