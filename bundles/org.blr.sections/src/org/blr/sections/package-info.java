/** What the product says of results, with a package for each topic. In each, a {@code Section} is the topic's part of an analysis and a {@code Report} is a command's whole answer. They take their parts from classes that are named for what they make: {@code Sentences}, {@code Tables}, {@code Charts} and {@code Json}. */
package org.blr.sections;
