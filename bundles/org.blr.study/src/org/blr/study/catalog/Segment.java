package org.blr.study.catalog;

import java.util.Optional;
import org.blr.base.Position;
import org.blr.base.support.Names;

/**
 * Where a reference frame puts a station during one span.
 *
 * @param span as the file has it, which may be from the first data to the last, with a gap before the next span
 * @param epochMjd of the position; NaN if the file gives none
 */
record Segment(String code, Span span, double epochMjd, Position position, Optional<Position> velocityMPerYear) {
    Segment {
        code = Names.station(code);
    }
}
