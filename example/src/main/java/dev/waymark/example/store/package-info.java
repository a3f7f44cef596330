/** The pages that customers see: the listing, a product with its live stock, and the basket. */
@NullMarked
package dev.waymark.example.store;

import org.jspecify.annotations.NullMarked;
