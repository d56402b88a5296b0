package org.odekit.scenarios.internal.scenario;

import java.util.List;
import java.util.Map;
import org.odekit.scenarios.internal.input.Folder;
import org.odekit.scenarios.internal.yaml.Mapping;

/**
 * A scenario's keys, not yet checked.
 *
 * @param name its title, if it has none
 * @param text the file as written, or empty if a program made or changed it
 * @param doubts warnings that the file's letters may be garbled
 * @param inMemory the tables that a program gave, as CSV, by the names that stand for their paths
 */
public record ScenarioTree(
    Mapping root,
    String name,
    String text,
    List<String> doubts,
    Folder folder,
    Map<String, String> inMemory) {}
