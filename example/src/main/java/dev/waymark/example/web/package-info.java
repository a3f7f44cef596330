/** What all pages share: static files, error pages, a guard for forms, and template helpers. */
@NullMarked
package dev.waymark.example.web;

import org.jspecify.annotations.NullMarked;
