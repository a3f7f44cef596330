package dev.waymark.example.admin;

import dev.waymark.annotation.Use;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Keeps a route to staff of one role. Without {@link SignIn} before it, it is a compile error. */
@Use(RoleCheck.class)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Only {
  /** Returns the role. */
  Staff.Role value();
}
