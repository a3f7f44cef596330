package dev.waymark.conformance.typescript;

/** Has the name of a type that each module with a state declares. */
enum Store {
  NORTH,
  SOUTH
}
