/** The answers of the commands, for every front end. */
package org.blr.library.commands;
