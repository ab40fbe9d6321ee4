/** Where the network is poor. */
package org.blr.sections.map;
