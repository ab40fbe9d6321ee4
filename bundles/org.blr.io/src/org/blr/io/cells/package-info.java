/** The one reader of tables and lists: their separators, headings, numbers and dates, as people write them. */
package org.blr.io.cells;
