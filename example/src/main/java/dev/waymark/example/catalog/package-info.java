/** What the shop sells, and the query that searches it. Nothing here knows of HTTP. */
@NullMarked
package dev.waymark.example.catalog;

import org.jspecify.annotations.NullMarked;
