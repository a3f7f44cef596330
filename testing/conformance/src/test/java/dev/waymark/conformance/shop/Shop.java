package dev.waymark.conformance.shop;

import dev.waymark.annotation.WebApp;
import dev.waymark.middleware.ETags;
import dev.waymark.middleware.SecurityHeaders;

@WebApp(routes = Products.class, preRouting = SecurityHeaders.class, use = ETags.class)
public final class Shop {}
