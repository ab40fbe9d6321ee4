/** The views that plan a network. */
package org.blr.ui.views.plan;
