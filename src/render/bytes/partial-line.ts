import type { ByteBuffer } from "./byte-buffer.js";
import type { TextTable } from "./text-table.js";

/** The bytes of some neighbouring positions of a tuple, redone only from the first that changed. */
export class PartialLine {
  private readonly starts: number[] = [0];

  constructor(readonly buffer: ByteBuffer) {}

  /** Makes it the first `count` indexes, each through its position's table. Those before `changed` are as they were. */
  update(tables: readonly TextTable[], indexes: Int32Array, changed: number, count: number): void {
    const { buffer, starts } = this;
    buffer.length = starts[changed];
    for (let position = changed; position < count; position++) {
      const { buffer: source, offsets } = tables[position];
      const index = indexes[position];
      buffer.append(source, offsets[index], offsets[index + 1]);
      starts[position + 1] = buffer.length;
    }
    buffer.seal();
  }
}
