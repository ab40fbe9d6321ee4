package org.blr.study.identity;

import java.util.List;
import java.util.Optional;

/**
 * One session, under all its database names.
 *
 * @param names those of the input and of the master file, the preferred one first
 */
public record SessionIdentity(List<String> names, Optional<String> code, Optional<String> type) {}
