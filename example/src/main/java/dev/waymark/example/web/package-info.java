/** What all pages share: static files, error pages and template helpers. */
@NullMarked
package dev.waymark.example.web;

import org.jspecify.annotations.NullMarked;
