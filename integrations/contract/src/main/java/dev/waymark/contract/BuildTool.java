package dev.waymark.contract;

/**
 * The words in which advice is given, so that it names the commands that the user has.
 *
 * @param lockCommand what follows "run" to write the lock, such as {@code mvn waymark:lock}
 * @param cleanCommand what follows "run" to compile everything again
 * @param processorPath where annotation processors are listed
 * @param artifact what to upgrade when a file is of a newer format
 */
record BuildTool(String lockCommand, String cleanCommand, String processorPath, String artifact) {
  static final BuildTool ANY =
      new BuildTool("the lock command", "a clean build", "the processor path", "waymark-contract");
}
