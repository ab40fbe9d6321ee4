/** Assembles the steps of the method into the analysis service. */
package org.blr.analysis.service;
