package dev.waymark.benchmarks.micro;

import dev.waymark.testing.Corpus;

/** A benchmark that takes the inputs of a corpus in turn. */
abstract class Turns {
  private int next;

  /** Returns the index of the next input. */
  final int next() {
    return next++ & (Corpus.SIZE - 1);
  }
}
