package dev.boxproof.prove.search;

/**
 * Applies the box rules of one kind of goal. It holds scratch space, so each thread has its own.
 */
interface Examiner {
  /**
   * Closes each box, or hands it or its parts back to the task. What becomes of the boxes may not
   * depend on earlier calls, since any thread may get any task.
   */
  void examine(Box[] boxes, int count, Task task);
}
