/** Reads URLs as browsers do, by the WHATWG URL Standard. */
@SuppressWarnings("requires-automatic") // ICU4J names its module only in its manifest.
module dev.waymark.whatwg {
  requires transitive dev.waymark.runtime;
  requires com.ibm.icu;
  requires static org.jspecify;

  exports dev.waymark.whatwg;
}
