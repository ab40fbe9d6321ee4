package org.blr.study.edit;

import java.util.List;
import java.util.Set;
import org.blr.io.read.ImportOptions;
import org.blr.model.settings.Setting;

/**
 * What the running product offers, with its plug-ins.
 *
 * @param models the ids of the error models
 */
public record Installation(List<Setting> settings, Set<String> models, ImportOptions importing) {}
