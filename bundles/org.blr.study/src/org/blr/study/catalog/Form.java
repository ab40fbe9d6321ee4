package org.blr.study.catalog;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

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
    POSITIONS(
            "a list of STATION X Y Z",
            PositionList::isRow,
            PositionList::new,
            CatalogueKind.STATIONS,
            CatalogueKind.FRAME),
    EPHEDISP("an EPHEDISP file", Ephedisp::isMark, Ephedisp::new, CatalogueKind.SUBTRACT),
    VIEVS_LOADING("a loading series of VieVS", VievsLoading::isRow, VievsLoading::new, CatalogueKind.SUBTRACT),
    BREAKS("a list of STATION YYYY-MM-DD", BreakList::isRow, BreakList::new, CatalogueKind.BREAKS);

    private final String description;
    private final Predicate<String> isRow;
    private final Function<Entries, RowReader> reader;
    private final List<CatalogueKind> kinds;

    Form(String description, Predicate<String> isRow, Function<Entries, RowReader> reader, CatalogueKind... kinds) {
        this.description = description;
        this.isRow = isRow;
        this.reader = reader;
        this.kinds = List.of(kinds);
    }

    /** @param start the first rows of a file */
    static Optional<Form> of(List<Row> start) {
        if (start.stream().map(Row::text).anyMatch(SINEX.isRow)) {
            return Optional.of(SINEX);
        }
        List<String> content = start.stream()
                .filter(row -> !row.isTooLong() && !TypedRows.holdsNothing(row))
                .map(Row::text)
                .toList();
        return Stream.of(values()).filter(form -> form.fits(content)).findFirst();
    }

    /** A line of many another file can pass for a row of a plain list, so at least half of a list's rows must. */
    private boolean fits(List<String> content) {
        long matching = content.stream().filter(isRow).count();

        return matching > 0 && (!isPlainList() || 2 * matching >= content.size());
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

    RowReader readerInto(Entries entries) {
        return reader.apply(entries);
    }
}
