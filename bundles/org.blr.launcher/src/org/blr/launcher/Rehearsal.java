package org.blr.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The second step of prepare-start: runs the usual commands on simulated data in the working directory, so that Java
 * sees which classes to cache. If one fails, no cache is made.
 */
public final class Rehearsal {
    private static final String SMALL = "simulate --network cont17 --parameters 0 ";
    private static final List<String> CALLS = List.of(
            "--version",
            "--help",
            SMALL + "--as solve --out solve",
            SMALL + "--as normals --gzip --out normals",
            "simulate --network cont17 --out table",
            // Real data have blunders and steps, which take code of their own.
            SMALL + "--as solve --sessions 30 --out faulty --step WETTZELL@2005-09-30=60,0,0"
                    + " --step KOKEE@2005-09-18=0,0,300 --step KOKEE@2005-09-19=0,0,-300",
            "analyze faulty",
            "simulate --network cont17 --sessions 30 --out faulty-table --step KOKEE@2005-09-18=0,0,300 --step KOKEE@2005-09-19=0,0,-300",
            "analyze faulty-table",
            "analyze solve",
            "analyze normals --format json",
            "analyze table --save study.blr --format csv",
            "analyze study.blr --model all",
            "analyze --example",
            "compare solve normals",
            "lengths solve");

    private Rehearsal() {}

    /** @param arguments the folder of the manual's samples, which has the formats that cannot be simulated */
    public static void main(String[] arguments) throws Exception {
        WarmUp.begin();
        List<List<String>> calls = new ArrayList<>();
        CALLS.forEach(call -> calls.add(List.of(call.split(" "))));
        Path spool = Path.of(arguments[0], "spool.txt");
        if (Files.exists(spool)) {
            calls.add(List.of("lengths", spool.toString()));
        }
        // The first launch makes the framework's state, and the second finds it, as most runs will.
        int status = Main.launch(calls);
        if (status == 0) {
            // A machine without fonts can make no report, and still gets its cache.
            Main.launch(List.of(List.of("analyze", "normals", "--out", "report")));
            status = Main.launch(List.of(List.of("analyze", "solve")));
        }
        System.exit(status);
    }
}
