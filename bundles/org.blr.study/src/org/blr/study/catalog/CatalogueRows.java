package org.blr.study.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.Position;
import org.blr.base.support.Epochs;
import org.blr.io.text.NumberScanner;
import org.blr.model.study.Direction;
import org.blr.model.study.PostSeismicTerm;
import org.blr.model.study.StudyFactory;
import org.blr.study.catalog.Catalogue.Event;
import org.blr.study.catalog.Catalogue.Term;

/** The catalogues that have one entry to a line: ITRF's post-seismic models, ns-codes, breaks and positions. */
final class CatalogueRows {
    private static final Pattern EARTHQUAKE = Pattern.compile("(\\S+)\\s.*?(\\d+:\\d{3}:\\d{5})\\s+(E\\s+\\d.*)");
    private static final Pattern COMPONENT = Pattern.compile("([ENU])\\s+(\\d)((?:\\s.*)?)");
    private static final Pattern STATION_CODES =
            Pattern.compile("\\S\\S\\s+(\\S.{0,7}?)\\s+(?:\\d{5}[SM]\\d{3}|-{5,})\\s+(\\d{4}|-+)(?:\\s.*)?");
    private static final Pattern POSITION =
            Pattern.compile("(.+?)[\\s,;]+(-?[\\d.]+)[\\s,;]+(-?[\\d.]+)[\\s,;]+(-?[\\d.]+)");
    private static final Pattern BREAK = Pattern.compile(
            "\"?(.+?)\"?[\\s,;]+\"?(\\d{4}-\\d\\d-\\d\\d(?:[T ]\\d\\d:[\\d:.]+Z?)?|\\d+:\\d{3}:\\d{5}|\\d{4,5}(?:\\.\\d+)?)\"?(?:[\\s;].*|,(?!\\d).*)?");

    /** For each of ITRF's model kinds, whether each of its terms is logarithmic or exponential. */
    private static final List<String> TERMS_OF_KIND = List.of("", "L", "E", "LE", "EE", "LL");

    private final Catalogue catalogue;
    private final CatalogueKind kind;
    private final String file;
    private Event earthquake;

    CatalogueRows(Catalogue catalogue, CatalogueKind kind, String file) {
        this.catalogue = catalogue;
        this.kind = kind;
        this.file = file;
    }

    /** Throws {@code DateTimeException} or {@code IllegalArgumentException} at a bad row. */
    void read(String line, int number) {
        String text = line.strip();
        Matcher codes = STATION_CODES.matcher(text);
        if (text.matches("[#*%].*|(?i)\"?(station|site|name)\"?[\\s,;]+\"?(date|epoch|x).*")) {
            return;
        }
        if (codes.matches()) {
            catalogue.name(codes.group(2).startsWith("-") ? codes.group(1) : codes.group(2), codes.group(1));
        } else if (kind == CatalogueKind.PSD) {
            readPostSeismic(text, number);
        } else if (kind == CatalogueKind.BREAKS) {
            Matcher row = expect(BREAK, text, "STATION DATE, with the date as 2002-11-03");
            catalogue.breaks.add(new Event(row.group(1), Epochs.parseStart(row.group(2)), file, number));
        } else {
            Matcher row = expect(POSITION, text, "STATION X Y Z, in metres");
            Position position = new Position(
                    Double.parseDouble(row.group(2)),
                    Double.parseDouble(row.group(3)),
                    Double.parseDouble(row.group(4)));
            if (!position.isNearSurface()) {
                throw new IllegalArgumentException(position.unitMistake(row.group(1)));
            }
            catalogue.positions.put(row.group(1), position);
        }
    }

    private void readPostSeismic(String text, int line) {
        Matcher first = EARTHQUAKE.matcher(text);
        boolean starts = first.matches();
        if (starts || !COMPONENT.matcher(text).matches()) {
            // The north and up rows of a damaged entry must not go to the station before it.
            earthquake = null;
        }
        if (starts) {
            earthquake = new Event(first.group(1), Epochs.parse(first.group(2)), file, line);
        }
        Matcher row = expect(COMPONENT, starts ? first.group(3) : text, "a post-seismic model in ITRF's form");
        int model = Integer.parseInt(row.group(2));
        if (earthquake == null || model >= TERMS_OF_KIND.size()) {
            throw new IllegalArgumentException(
                    earthquake == null ? "it follows no earthquake" : "there is no model kind " + model);
        }
        NumberScanner numbers = NumberScanner.of(row.group(3));
        List<Term> terms = new ArrayList<>();
        for (char shape : TERMS_OF_KIND.get(model).toCharArray()) {
            PostSeismicTerm term = StudyFactory.eINSTANCE.createPostSeismicTerm();
            term.setStation(earthquake.station());
            term.setEarthquakeMjd(earthquake.epochMjd());
            term.setDirection(Direction.get("ENU".indexOf(row.group(1))));
            term.setLogarithmic(shape == 'L');
            term.setAmplitudeMm(numbers.nextNumber());
            term.setRelaxationYears(numbers.nextNumber());
            if (Double.isNaN(term.getAmplitudeMm()) || !(term.getRelaxationYears() > 0)) {
                throw new IllegalArgumentException("an amplitude or relaxation time is missing");
            }
            terms.add(new Term(term, file, line));
        }
        catalogue.terms.addAll(terms);
    }

    private static Matcher expect(Pattern pattern, String text, String form) {
        Matcher row = pattern.matcher(text);
        if (!row.matches()) {
            throw new IllegalArgumentException("expected " + form);
        }
        return row;
    }
}
