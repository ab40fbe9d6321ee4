/** The service that tells the front ends what is installed. */
package org.blr.plugins;
