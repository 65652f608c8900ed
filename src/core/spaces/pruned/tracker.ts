/** Follows one tuple as it is built from left to right, and taken apart from right to left. */
export interface Tracker {
  /** Called while no label is pushed, before tuples of this size. */
  begin(size: number): void;
  /** Optional, to spare hopeless pushes: the lowest index from this one on that is worth trying. */
  lowestFrom?(index: number, position: number): number;
  /** False if no tuple that begins this way can pass. The label must then be popped next. */
  push(label: number, position: number): boolean;
  pop(label: number, position: number): void;
  /** The verdict on a whole tuple whose pushes all returned true. */
  passes(): boolean;
}
