/**
 * The API for changing a study, from a program of your own or from a view.
 *
 * @since 1.2
 */
package org.blr.study;
