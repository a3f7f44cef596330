/** What an application's URLs mean: its routes, with their variables, keys and types. */
@NullMarked
package dev.waymark.contract.internal.model;

import org.jspecify.annotations.NullMarked;
