/** The one implementation of every change to a study, for all front ends. */
package org.blr.study.edit;
