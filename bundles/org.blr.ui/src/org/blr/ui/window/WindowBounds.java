package org.blr.ui.window;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.blr.ui.state.WorkbenchPreferences;
import org.blr.ui.state.WorkbenchPreferences.Key;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** The window's place and size, from one run to the next. */
final class WindowBounds {
    private static final Pattern KEPT = Pattern.compile("(-?\\d{1,5}) (-?\\d{1,5}) (\\d{3,5}) (\\d{3,5}) (true|false)");
    private static final String MAXIMIZED = IPresentationEngine.WINDOW_MAXIMIZED_TAG;
    private static final Point SMALL_SCREEN = new Point(1440, 900);
    private static final Point LARGEST_FIRST_SIZE = new Point(1840, 1100);
    private static final int SURROUND = 80;

    private WindowBounds() {}

    /** Before the window opens. A place on a screen that has gone is not used. */
    static void restore(MWindow window, Display display, WorkbenchPreferences preferences) {
        Matcher kept = KEPT.matcher(preferences.get(Key.WINDOW).orElse(""));
        if (kept.matches()) {
            int[] numbers = IntStream.rangeClosed(1, 4)
                    .map(group -> Integer.parseInt(kept.group(group)))
                    .toArray();
            Rectangle bounds = new Rectangle(numbers[0], numbers[1], numbers[2], numbers[3]);
            Rectangle desktop = display.getBounds();
            boolean fits = bounds.width <= desktop.width && bounds.height <= desktop.height;
            if (fits && desktop.contains(Geometry.centerPoint(bounds))) {
                place(window, bounds, Boolean.parseBoolean(kept.group(5)));
                return;
            }
        }
        Rectangle screen = display.getPrimaryMonitor().getClientArea();
        boolean small = screen.width <= SMALL_SCREEN.x || screen.height <= SMALL_SCREEN.y;
        int width = small ? screen.width : Math.min(screen.width - SURROUND, LARGEST_FIRST_SIZE.x);
        int height = small ? screen.height : Math.min(screen.height - SURROUND, LARGEST_FIRST_SIZE.y);
        place(
                window,
                new Rectangle(
                        screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height),
                small);
    }

    private static void place(MWindow window, Rectangle bounds, boolean maximized) {
        window.setX(bounds.x);
        window.setY(bounds.y);
        window.setWidth(bounds.width);
        window.setHeight(bounds.height);
        if (maximized) {
            window.getTags().add(MAXIMIZED);
        }
    }

    /** A window that was asked to be maximised may not be, as under a tiling window manager. One that is has its earlier bounds in the model. */
    static void keep(MWindow window, WorkbenchPreferences preferences) {
        Shell shell = (Shell) window.getWidget();
        boolean maximized =
                shell.getMaximized() && shell.getSize().x >= shell.getMonitor().getClientArea().width - SURROUND;
        Rectangle bounds = maximized
                ? new Rectangle(window.getX(), window.getY(), window.getWidth(), window.getHeight())
                : shell.getBounds();
        preferences.put(
                Key.WINDOW, bounds.x + " " + bounds.y + " " + bounds.width + " " + bounds.height + " " + maximized);
    }
}
