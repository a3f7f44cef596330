package dev.waymark.conformance.conduit;

import dev.waymark.annotation.Client;
import dev.waymark.annotation.Public;
import dev.waymark.annotation.Route;
import java.util.List;

/** The tags that articles have. */
@Client
record Tags(Posts posts) {
  record Listing(List<String> tags) {}

  @Route("/tags")
  @Public
  Listing list() {
    return new Listing(
        posts.all.stream().flatMap(post -> post.tags.stream()).distinct().sorted().toList());
  }
}
