import { ByteBuffer } from "./byte-buffer.js";
import type { TextTable } from "./text-table.js";

/** The bytes of some neighbouring positions of a tuple, redone only from the first that changed. */
export class PartialLine {
  readonly buffer = new ByteBuffer();
  private readonly starts: number[] = [0];

  /** Makes it the first `count` indexes, each through its position's table. Those before `changed` are as they were. */
  update(tables: readonly TextTable[], indexes: Int32Array, changed: number, count: number): void {
    const { buffer, starts } = this;
    buffer.length = starts[changed];
    for (let position = changed; position < count; position++) {
      const table = tables[position];
      const index = indexes[position];
      buffer.append(table.buffer, table.offsets[index], table.offsets[index + 1]);
      starts[position + 1] = buffer.length;
    }
  }
}
