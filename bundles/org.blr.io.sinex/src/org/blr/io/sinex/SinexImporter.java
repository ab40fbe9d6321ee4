package org.blr.io.sinex;

import java.io.IOException;
import java.util.regex.Pattern;
import org.blr.io.ImportSink;
import org.blr.io.Importer;
import org.blr.io.InputFile;
import org.blr.io.text.ByteLines;
import org.osgi.service.component.annotations.Component;

/** Station positions in SINEX, as estimates or as normal equations. */
@Component
public final class SinexImporter implements Importer {
    private static final Pattern START =
            Pattern.compile("^\\s?(%=SNX|\\+SOLUTION/(ESTIMATE|APRIORI))", Pattern.MULTILINE);

    @Override
    public String id() {
        return "sinex";
    }

    @Override
    public String description() {
        return "SINEX: estimates with or without covariance, or datum-free normal equations";
    }

    @Override
    public boolean recognises(InputFile file) {
        String head = file.head();
        return head.stripLeading().startsWith("%=SNX")
                || (head.contains("%=SNX") || head.contains("+SOLUTION/"))
                        && START.matcher(head).find();
    }

    @Override
    public void read(InputFile file, ImportSink sink) throws IOException {
        new SinexReader(ByteLines.of(file), sink).read();
    }
}
