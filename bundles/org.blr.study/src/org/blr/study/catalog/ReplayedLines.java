package org.blr.study.catalog;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.blr.io.Lines;

/** The rows from which a file's form was told, and then the rest of the file. */
final class ReplayedLines implements Lines {
    private final Iterator<Row> start;
    private final Lines rest;
    private Row current;

    ReplayedLines(List<Row> start, Lines rest) {
        this.start = start.iterator();
        this.rest = rest;
    }

    @Override
    public boolean next() throws IOException {
        current = start.hasNext() ? start.next() : rest.next() ? Row.at(rest) : null;
        return current != null;
    }

    @Override
    public String text() {
        return current.line();
    }

    @Override
    public int number() {
        return current.number();
    }

    @Override
    public boolean isComplete() {
        return current.complete();
    }
}
