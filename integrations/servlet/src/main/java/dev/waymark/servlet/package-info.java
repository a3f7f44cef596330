/**
 * Runs a router in a servlet container. {@link dev.waymark.servlet.WaymarkFilter} answers the paths
 * that the router knows, and leaves all others to the application that is there already.
 */
@NullMarked
package dev.waymark.servlet;

import org.jspecify.annotations.NullMarked;
