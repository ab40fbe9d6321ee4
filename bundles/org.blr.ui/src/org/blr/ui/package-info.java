/**
 * The API for views of the workbench.
 *
 * <p>A view is a part descriptor that an e4 fragment adds to {@code org.blr.ui.application}. Its {@code category} names
 * the stack that it opens in: {@code side}, {@code charts}, {@code detail} or {@code tables}. Its tags may name its
 * perspectives ({@code analyse}, {@code compare}, {@code plan}) and its place among the tabs ({@code order:150}).
 *
 * <p>Its class can extend {@link org.blr.ui.ResultView} to show tables and charts, or {@link org.blr.ui.StudyView} to
 * make its own widgets. It can also be any class, and have {@link org.blr.ui.StudyService}, the study, the findings and
 * e4's active selection injected.
 *
 * @since 1.1
 */
package org.blr.ui;
