/**
 * The lengths and positions behind the EMF study, in immutable columns, since there may be millions.
 *
 * <p>An index out of range gives an {@link java.lang.IndexOutOfBoundsException}. The constructors are for the product,
 * and keep the arrays that they are given.
 *
 * @since 1.1
 */
package org.blr.model.rows;
