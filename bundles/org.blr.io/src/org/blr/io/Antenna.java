package org.blr.io;

/**
 * What a file says of a station besides the name or code that its rows use. Any part may be null.
 *
 * @param cdp the four-digit number of its monument
 * @param domes its DOMES number, such as 14201S004
 * @param description free text. It names the station only if its first eight columns are clearly an IVS name, or if it is
 *     what the rows use: that marks four digits as a name and not a CDP number.
 * @since 1.1
 */
public record Antenna(String cdp, String domes, String description) {}
