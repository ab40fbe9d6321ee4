package org.blr.ui.dialogs;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blr.base.Problem;
import org.blr.ui.charts.Theme;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** A problem's line in its file, with the lines around it. */
public final class SourceDialog extends Dialog {
    private static final int COLUMNS = 120;
    private static final int ROWS = 22;

    private final Problem problem;
    private final SourceExcerpt excerpt;
    private final Theme theme;

    public SourceDialog(Shell parent, Problem problem, SourceExcerpt excerpt, Theme theme) {
        super(parent);
        this.problem = problem;
        this.excerpt = excerpt;
        this.theme = theme;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(problem.file() + (problem.line() > 0 ? ", line " + problem.line() : ""));
        Composite area = (Composite) super.createDialogArea(parent);
        Label message = new Label(area, SWT.WRAP);
        message.setText(Dialogs.worded(problem.message()));
        GridDataFactory.fillDefaults()
                .hint(convertWidthInCharsToPixels(COLUMNS), SWT.DEFAULT)
                .applyTo(message);
        StyledText text = new StyledText(area, SWT.READ_ONLY | SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL);
        text.setFont(JFaceResources.getTextFont());
        text.setBackground(theme.colour(Theme.Role.GROUND));
        text.setForeground(theme.colour(Theme.Role.TEXT));
        text.setText(IntStream.range(0, excerpt.lines().size())
                .mapToObj(index -> String.format(
                        Locale.ROOT,
                        "%7d  %s",
                        excerpt.firstLine() + index,
                        excerpt.lines().get(index)))
                .collect(Collectors.joining("\n")));
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(COLUMNS), convertHeightInCharsToPixels(ROWS))
                .applyTo(text);
        int marked = problem.line() - excerpt.firstLine();
        if (marked >= 0 && marked < excerpt.lines().size()) {
            text.setLineBackground(marked, 1, theme.colour(Theme.Role.LIT));
            text.setCaretOffset(text.getOffsetAtLine(marked));
            parent.getDisplay().asyncExec(() -> {
                if (!text.isDisposed()) {
                    text.setTopIndex(marked - ROWS / 3);
                }
            });
        }
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Close", true);
    }
}
