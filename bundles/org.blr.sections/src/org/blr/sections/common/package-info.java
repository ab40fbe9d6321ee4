/** The words and JSON objects that several topics share. */
package org.blr.sections.common;
