package dev.boxproof.prove.search;

/** How one kind of goal is searched. It holds what the threads share, and compiles it lazily. */
interface Method {
  Examiner newExaminer();

  Hunter newHunter();
}
