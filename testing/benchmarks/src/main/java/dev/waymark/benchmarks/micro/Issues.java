package dev.waymark.benchmarks.micro;

import dev.waymark.annotation.Param;
import dev.waymark.annotation.Route;

/** The routes whose links are built. */
interface Issues {
  @Route("/repos/{owner}/{repo}/issues/{number}")
  void show(String owner, String repo, long number, @Param String q, @Param int page);

  @Route("/shops/{shop}/products")
  void search(String shop, Listing listing);
}
