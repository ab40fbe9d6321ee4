package org.blr.ui.state;

import java.util.List;
import java.util.Optional;
import org.blr.model.study.Solution;
import org.eclipse.core.databinding.observable.value.WritableValue;

/** A solution that the user has picked. Merging replaces a study's solutions, and the choice goes to the one of the same name. */
final class SolutionChoice {
    private final WritableValue<Optional<Solution>> chosen = Reactions.observable(Optional.empty());

    void set(Solution solution) {
        chosen.setValue(Optional.of(solution));
    }

    void clear() {
        chosen.setValue(Optional.empty());
    }

    Optional<Solution> among(List<Solution> solutions) {
        return chosen.getValue()
                .flatMap(picked -> solutions.stream()
                        .filter(solution -> solution.getName().equals(picked.getName()))
                        .findFirst());
    }
}
