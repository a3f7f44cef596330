package dev.waymark.internal.binding;

/** How many values a key takes, and what it means when there is none. */
public enum Shape {
  REQUIRED,
  DEFAULTED,
  NULLABLE,
  OPTIONAL,
  OPTIONAL_INT,
  OPTIONAL_LONG,
  OPTIONAL_DOUBLE,
  LIST,
  SET,
  ARRAY,
  ROWS,
  MAP,
  NESTED
}
