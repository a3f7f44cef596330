/** Enforces Jakarta Bean Validation's constraints. The runtime finds it as a service. */
module dev.waymark.validation {
  requires dev.waymark.runtime;
  requires transitive jakarta.validation;
  // Hibernate Validator requires it only statically, and cannot start without it.
  requires jakarta.el;
  requires org.hibernate.validator;
  requires static org.jspecify;

  opens dev.waymark.validation to
      org.hibernate.validator;

  provides dev.waymark.internal.validation.Constraints with
      dev.waymark.validation.BeanValidation;
}
