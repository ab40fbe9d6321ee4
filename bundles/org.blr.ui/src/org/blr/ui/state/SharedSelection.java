package org.blr.ui.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blr.model.study.Event;
import org.blr.report.Subject;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.ESelectionService;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Display;

/**
 * The one selection of all views. e4 keeps a selection for each part, so whatever one part publishes through its
 * {@link ESelectionService} is handed to all the others, and a click into another view loses nothing.
 */
public final class SharedSelection {
    private final WritableValue<IStructuredSelection> current = Reactions.observable(StructuredSelection.EMPTY);
    private final Supplier<List<MPart>> parts;

    public SharedSelection(Supplier<List<MPart>> parts) {
        this.parts = parts;
    }

    /** @param service that of the window */
    public void follow(ESelectionService service) {
        service.addSelectionListener((part, published) -> {
            if (published == null) {
                Display.getCurrent().asyncExec(this::publish);
            } else if (!Reactions.untracked(this::get).equals(structured(published))) {
                current.setValue(structured(published));
                Display.getCurrent().asyncExec(this::publish);
            }
        });
    }

    private static IStructuredSelection structured(Object published) {
        return switch (published) {
            case IStructuredSelection selection -> selection;
            case List<?> items -> new StructuredSelection(items);
            default -> new StructuredSelection(published);
        };
    }

    public IStructuredSelection get() {
        return current.getValue();
    }

    public <T> List<T> all(Class<T> type) {
        return Arrays.stream(get().toArray())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** Those that are selected, and then what each selected event is about. */
    public List<Subject> subjectsInSight() {
        return Stream.concat(
                        all(Subject.class).stream(),
                        all(Event.class).stream()
                                .map(event -> new Subject(event.getStation(), null, event.getSession())))
                .toList();
    }

    public void set(List<?> items) {
        current.setValue(new StructuredSelection(items.stream()
                .filter(item -> !Subject.NONE.equals(item))
                .distinct()
                .toList()));
        publish();
    }

    /** Adds the item, or takes it out if it is there. */
    public void toggle(Object item) {
        List<Object> items = new ArrayList<>(all(Object.class));
        if (!items.remove(item)) {
            items.add(item);
        }
        set(items);
    }

    private void publish() {
        IStructuredSelection selection = Reactions.untracked(this::get);
        parts.get().stream()
                .map(MPart::getContext)
                .filter(Objects::nonNull)
                .forEach(context -> context.get(ESelectionService.class).setSelection(selection));
    }
}
