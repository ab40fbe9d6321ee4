package org.blr.plugins.finding;

import java.util.List;

/**
 * One of the user's plug-ins.
 *
 * @param views the labels of those that it adds to the workbench
 * @param fault why it does not run, or null
 */
public record Plugin(String name, String version, List<String> views, String fault) {}
