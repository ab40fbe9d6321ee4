package org.blr.model.settings;

import java.time.DateTimeException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.base.support.Text;
import org.eclipse.emf.common.util.Enumerator;

/** The forms that the built-in settings take. */
final class ValueForms {
    static final ValueForm SWITCH = new Switch();

    private ValueForms() {}

    private record Switch() implements ValueForm {
        @Override
        public Kind kind() {
            return Kind.SWITCH;
        }

        @Override
        public String placeholder() {
            return "";
        }

        @Override
        public Object parse(String typed, Object current) {
            return Boolean.valueOf(typed);
        }

        @Override
        public String format(Object value) {
            return value.toString();
        }
    }

    /** What a number's attribute holds, and what stands there for none. */
    enum Storage {
        REQUIRED,
        WHOLE,
        ZERO_IS_OFF,
        OPTIONAL
    }

    /** @param range in words, as it follows "takes" */
    record Numeric(String placeholder, Storage storage, double least, boolean leastAllowed, String range)
            implements ValueForm {
        private static final String DECIMAL = "[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?";

        @Override
        public Kind kind() {
            return Kind.NUMBER;
        }

        @Override
        public Object parse(String typed, Object current) {
            if (typed.isEmpty() && storage == Storage.OPTIONAL) {
                return null;
            }
            double value = typed.matches(storage == Storage.WHOLE ? "\\+?\\d{1,9}" : DECIMAL)
                    ? Double.parseDouble(typed)
                    : Double.NaN;
            boolean off = storage == Storage.ZERO_IS_OFF && value == 0;
            if (!(off || Double.isFinite(value) && (value > least || leastAllowed && value == least))) {
                throw new IllegalArgumentException(range);
            }
            return storage == Storage.WHOLE ? (Object) (int) value : (Object) value;
        }

        @Override
        public String format(Object value) {
            return value instanceof Number number ? Text.plain(number.doubleValue()) : "";
        }

        @Override
        public Object json(Object value) {
            return storage == Storage.ZERO_IS_OFF && value.equals(0.0) ? null : value;
        }
    }

    /** @param end whether a date alone lasts to the end of its day */
    record Day(boolean end) implements ValueForm {
        @Override
        public Kind kind() {
            return Kind.DATE;
        }

        @Override
        public String placeholder() {
            return "DATE";
        }

        @Override
        public Object parse(String typed, Object current) {
            try {
                return typed.isEmpty() ? null : Double.valueOf(end ? Epochs.parseEnd(typed) : Epochs.parseStart(typed));
            } catch (DateTimeException e) {
                throw new IllegalArgumentException("a date such as 2017-11-28 or 2017-11-28T18:00", e);
            }
        }

        @Override
        public String format(Object value) {
            return value instanceof Double mjd ? (end ? Epochs.endText(mjd) : Epochs.startText(mjd)) : "";
        }

        @Override
        public Object json(Object value) {
            return value == null ? null : format(value);
        }
    }

    record SessionName() implements ValueForm {
        @Override
        public Kind kind() {
            return Kind.TEXT;
        }

        @Override
        public String placeholder() {
            return "NAME";
        }

        @Override
        public Object parse(String typed, Object current) {
            return typed.isEmpty() ? null : Names.session(typed);
        }

        @Override
        public String format(Object value) {
            return Objects.toString(value, "");
        }
    }

    /** @param labels one for each value */
    record OneOf(List<? extends Enumerator> values, List<String> labels) implements ValueForm {
        @Override
        public Kind kind() {
            return Kind.CHOICE;
        }

        @Override
        public String placeholder() {
            return String.join("|", literals());
        }

        @Override
        public List<Choice> choices() {
            return IntStream.range(0, values.size())
                    .mapToObj(i -> new Choice(values.get(i).getLiteral(), labels.get(i)))
                    .toList();
        }

        @Override
        public Object parse(String typed, Object current) {
            return values.stream()
                    .filter(value -> value.getLiteral().equalsIgnoreCase(typed))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("one of " + String.join(", ", literals())));
        }

        @Override
        public String format(Object value) {
            return ((Enumerator) value).getLiteral();
        }

        @Override
        public Object json(Object value) {
            return format(value);
        }

        private List<String> literals() {
            return values.stream().map(Enumerator::getLiteral).toList();
        }
    }

    /** @param usual what an empty list stands for */
    record WordList(String placeholder, boolean capitals, List<String> usual) implements ValueForm {
        @Override
        public Kind kind() {
            return Kind.LIST;
        }

        @Override
        public Object parse(String typed, Object current) {
            return Arrays.stream(
                            (capitals ? typed.toUpperCase(Locale.ROOT) : typed.toLowerCase(Locale.ROOT)).split(","))
                    .map(word -> Names.printable(word.strip()))
                    .filter(word -> !word.isEmpty())
                    .distinct()
                    .toList();
        }

        @Override
        public String format(Object value) {
            return ((List<?>) json(value)).stream().map(Object::toString).collect(Collectors.joining(","));
        }

        @Override
        public Object json(Object value) {
            return ((List<?>) value).isEmpty() ? usual : value;
        }
    }
}
