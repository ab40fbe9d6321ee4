package org.blr.results;

/**
 * A model's place in the cross-validation over sessions.
 *
 * @param score −2 log-likelihood per held-out length; lower is better
 * @param behind its score less the best model's
 * @param standardError of that difference, from session to session
 */
public record ModelRank(String model, int parameters, double score, double behind, double standardError) {}
