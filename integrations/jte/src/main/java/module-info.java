/** Responses from jte templates. */
@SuppressWarnings({
  "requires-automatic",
  "requires-transitive-automatic"
}) // jte has no descriptors.
module dev.waymark.jte {
  requires transitive dev.waymark.runtime;
  requires transitive gg.jte.models;
  requires transitive gg.jte.runtime;
  requires static org.jspecify;

  exports dev.waymark.jte;
}
