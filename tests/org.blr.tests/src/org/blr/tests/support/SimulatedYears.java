package org.blr.tests.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A watched folder at which simulated sessions arrive in every awkward way, with a simple model of what a study should
 * then hold and tell. The noise repeats, so only a planted blunder is unusual.
 */
public final class SimulatedYears {
    private static final int HISTORY = 30;
    private static final String REUSED_NAME = "week.csv";
    private static final double[][] PLACES_DEGREES = {{49, 13}, {22, -160}, {-29, 115}, {-26, 28}, {79, 12}, {36, 140}};
    private static final int BLUNDER_MM = 300;
    private static final int NOISE_PATTERNS = 7;

    private enum Form {
        WHOLE,
        CUT,
        GARBAGE
    }

    /** @param version counts up over all sessions, and translates the network a little */
    private record Content(int week, int version, boolean blunder, Form form) {}

    /** What one run should tell: the names of the bad files, and those of the unusual sessions. */
    public record News(Set<String> files, Set<String> sessions) {
        public int exitStatus() {
            return !files.isEmpty() ? 1 : !sessions.isEmpty() ? 3 : 0;
        }
    }

    private final Random random;
    private final Map<String, Content> files = new TreeMap<>();
    private final Map<Integer, Content> held = new TreeMap<>();
    private final Set<Content> met = new HashSet<>();
    private final Set<String> copies = new HashSet<>();
    private final Set<String> touched = new HashSet<>();
    private final List<Integer> late = new ArrayList<>();
    private final List<String> story = new ArrayList<>();
    private Path home;
    private int nextWeek;
    private int counter;

    public SimulatedYears(Path parent, long seed) throws IOException {
        random = new Random(seed);
        home = parent.resolve("centre");
        Files.createDirectories(sessions());
        Files.writeString(sessions().resolve("notes.txt"), "These sessions are simulated.\n");
        for (; nextWeek < HISTORY; nextWeek++) {
            put(newName(), new Content(nextWeek, ++counter, false, Form.WHOLE));
        }
        expect();
    }

    public Path sessions() {
        return home.resolve("sessions");
    }

    public Path study() {
        return home.resolve("study.blr");
    }

    /** All that has happened, for the message of a failure. */
    public String story() {
        return String.join("\n", story);
    }

    /** Lets a few things happen, each to another file. */
    public void passWeek() throws IOException {
        touched.clear();
        story.add("--");
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            Optional<String> some = any(name -> true);
            switch (random.nextInt(12)) {
                case 0 -> late.add(nextWeek++);
                case 1 -> arrive(newName(), Form.CUT);
                case 2 -> put(newName(), new Content(0, ++counter, false, Form.GARBAGE));
                case 3, 4 ->
                    correct(any(
                            name -> !copies.contains(name) && files.get(name).form() != Form.GARBAGE));
                case 5 -> copy(any(name -> files.get(name).form() != Form.GARBAGE), false);
                case 6 -> copy(any(name -> files.get(name).form() != Form.GARBAGE), true);
                case 7 -> delete(some);
                case 8 -> arrive(touched.contains(REUSED_NAME) ? newName() : REUSED_NAME, Form.WHOLE);
                default -> arrive(newName(), Form.WHOLE);
            }
        }
    }

    /** The study goes along. */
    public void moveFolder() throws IOException {
        home = Files.move(home, home.resolveSibling(newName().replace(".csv", "")));
        story.add("moved to " + home);
    }

    /** What the next run that is saved should tell. The model then counts it as told. */
    public News expect() {
        News news = new News(new TreeSet<>(), new TreeSet<>());
        files.forEach((name, content) -> {
            if (met.add(content)) {
                if (content.form() != Form.WHOLE) {
                    news.files().add(name);
                } else {
                    held.put(content.week(), content);
                    Stream.of(content)
                            .filter(Content::blunder)
                            .forEach(bad -> news.sessions().add(session(bad.week())));
                }
            }
        });
        return news;
    }

    /** Each session that the study should hold, with the X of its first station, which tells its version. */
    public Map<String, String> held() {
        Map<String, String> sessions = new TreeMap<>();
        held.forEach((week, content) -> sessions.put(
                session(week), text(content).lines().toList().get(1).split(",")[3]));
        return sessions;
    }

    private void arrive(String name, Form form) throws IOException {
        int week = !late.isEmpty() && random.nextBoolean() ? late.removeFirst() : nextWeek++;
        copies.remove(name);
        put(name, new Content(week, ++counter, random.nextInt(8) == 0, form));
    }

    private void correct(Optional<String> name) throws IOException {
        if (name.isPresent()) {
            Form form = random.nextInt(5) == 0 ? Form.CUT : Form.WHOLE;
            put(name.get(), new Content(files.get(name.get()).week(), ++counter, false, form));
        }
    }

    /** A copy is never corrected, and nor is a cut correction that was renamed: neither is the file that the study read. */
    private void copy(Optional<String> name, boolean renaming) throws IOException {
        if (name.isPresent()) {
            String other = newName();
            Content content = files.get(name.get());
            touched.add(name.get());
            files.entrySet().stream()
                    .filter(one -> one.getValue().equals(content))
                    .forEach(one -> touched.add(one.getKey()));
            put(other, content);
            if (!renaming
                    || copies.contains(name.get())
                    || content.form() == Form.CUT && held.containsKey(content.week())) {
                copies.add(other);
            }
            if (renaming) {
                delete(name);
            }
        }
    }

    private void delete(Optional<String> name) throws IOException {
        if (name.isPresent()) {
            story.add("deleted " + name.get());
            Files.delete(sessions().resolve(name.get()));
            files.remove(name.get());
        }
    }

    private Optional<String> any(Predicate<String> wanted) {
        // Later files are the likelier to be handled again.
        List<String> names = files.keySet().stream()
                .filter(name -> !touched.contains(name) && wanted.test(name))
                .sorted(Comparator.comparingInt(name -> -files.get(name).version()))
                .limit(8)
                .toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(names.get(random.nextInt(names.size())));
    }

    private String newName() {
        return "" + (char) ('a' + random.nextInt(26)) + ++counter + ".csv";
    }

    private void put(String name, Content content) throws IOException {
        story.add(name + " " + content);
        touched.add(name);
        files.put(name, content);
        Files.writeString(sessions().resolve(name), text(content));
    }

    private static String session(int week) {
        return String.format(Locale.ROOT, "SIMULATED-%04d", week);
    }

    private static String text(Content content) {
        if (content.form() == Form.GARBAGE) {
            return List.of("<html>Not Found</html>\n", "", "\0".repeat(99)).get(content.version() % 3);
        }
        SplittableRandom noise = new SplittableRandom(content.version() % NOISE_PATTERNS);
        StringBuilder text = new StringBuilder("session,epoch,station,x_m,y_m,z_m,sx_mm,sy_mm,sz_mm\n");
        for (int k = 0; k < PLACES_DEGREES.length; k++) {
            double latitude = Math.toRadians(PLACES_DEGREES[k][0]);
            double longitude = Math.toRadians(PLACES_DEGREES[k][1]);
            double radiusM = 6371e3 + (content.blunder() && k == content.week() % 6 ? BLUNDER_MM / 1e3 : 0);
            text.append(String.format(
                    Locale.ROOT,
                    "%s,%sT12:00:00,SITE%d,%.5f,%.5f,%.5f,3.00,3.00,3.00\n",
                    session(content.week()),
                    LocalDate.of(2020, 1, 1).plusWeeks(content.week()),
                    k,
                    radiusM * Math.cos(latitude) * Math.cos(longitude)
                            + 1e-4 * content.version()
                            + noise.nextDouble(-0.003, 0.003),
                    radiusM * Math.cos(latitude) * Math.sin(longitude) + noise.nextDouble(-0.003, 0.003),
                    radiusM * Math.sin(latitude) + noise.nextDouble(-0.003, 0.003)));
        }
        return content.form() == Form.CUT ? text.substring(0, text.length() - 25) : text.toString();
    }
}
