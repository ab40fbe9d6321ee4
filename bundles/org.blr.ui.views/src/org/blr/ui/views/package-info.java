/** The views of results. */
package org.blr.ui.views;
