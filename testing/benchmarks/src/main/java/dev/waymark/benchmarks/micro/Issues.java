package dev.waymark.benchmarks.micro;

import dev.waymark.annotation.Param;
import dev.waymark.annotation.Route;

/** The route whose link is built. */
interface Issues {
  @Route("/repos/{owner}/{repo}/issues/{number}")
  void show(String owner, String repo, long number, @Param String q, @Param int page);
}
