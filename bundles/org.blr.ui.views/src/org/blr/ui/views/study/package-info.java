/** The views of the study itself: its parts, settings, edits and problems. */
package org.blr.ui.views.study;
