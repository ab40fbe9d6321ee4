package org.blr.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.blr.base.support.AtomicFile;
import org.blr.tests.support.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saving in a folder that several people use. */
class SharedFolderTest {
    @Test
    void aReadOnlyStudyIsNotReplaced(@TempDir Path folder) throws Exception {
        Product product = Product.asBuilt(folder);
        product.shell("blr lengths --example --save s.blr > /dev/null; chmod 444 s.blr; cp s.blr before")
                .succeeded();
        product.blr("analyze", "s.blr", "--outliers=4", "--save=s.blr").failed(1, "s.blr", "read-only");
        product.shell("cmp s.blr before").succeeded();
    }

    @Test
    void aLockThatAColleagueLeftDoesNotStopASave(@TempDir Path folder) throws Exception {
        Product product = new Product(folder);
        String lock = ".blr-" + Integer.toHexString("s.blr".hashCode()) + ".lock";
        // No permission stops root, and a user cannot make a file of another's.
        String asOther = System.getProperty("user.name").equals("root")
                ? "setpriv --reuid=65534 --regid=65534 --clear-groups "
                : "";
        product.shell(
                        "chmod 755 ..; chmod 777 . ../home; touch %s; chmod 444 %<s; %sblr lengths --example --save s.blr > /dev/null"
                                .formatted(lock, asOther))
                .succeeded();
        assertEquals(List.of("s.blr"), List.of(product.work().toFile().list()));
    }

    @Test
    void permissionsThatCannotBeSetAreNoFault(@TempDir Path folder) throws IOException {
        Path old = Files.createFile(folder.resolve("old"));
        assertTrue(AtomicFile.keepPermissions(old, Files.createFile(folder.resolve("new"))));
        // Linux lets nobody change the mode of a process's files, as a CIFS share does not of any.
        assertFalse(AtomicFile.keepPermissions(old, Path.of("/proc/self/status")));
    }
}
