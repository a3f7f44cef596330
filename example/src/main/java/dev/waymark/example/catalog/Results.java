package dev.waymark.example.catalog;

import java.util.List;

/**
 * One page of a search.
 *
 * @param total how many products match, on all pages
 * @param page the page that was asked for, or the last one if there are not so many
 */
public record Results(List<Product> products, int total, int page, int pages) {}
