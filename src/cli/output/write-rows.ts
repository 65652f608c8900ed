import { type Rows, rowChunks } from "../../render/rows.js";
import { pump } from "../listing/pump.js";
import { noteNoTuples, writeTo } from "./destination.js";
import { type FormatFlags, renderOptionsOf } from "./format-flags.js";
import { Interruption } from "./interruption.js";

/**
 * Writes rows as they come, where and how the output flags say. Rows have no ranks to resume from, so a
 * stop leaves an --output file as it was. A slow source of rows must let the event loop turn meanwhile.
 */
export function writeRows(rows: Rows, flags: FormatFlags & { readonly quiet?: boolean }): Promise<void> {
  const chunks = rowChunks(rows, renderOptionsOf(flags, true));
  return writeTo(flags.output, undefined, async (destination) => {
    const { sink, file } = destination;
    const interruption = new Interruption();
    // With no file to tidy up, a signal may simply end the process.
    if (!file) interruption.release();
    interruption.onRequest = (): void => {
      file?.discard();
      process.exit(interruption.exitCode);
    };
    const done = await pump(chunks, sink, interruption, () => {}).finally(() => interruption.release());
    file?.commit();
    if (done === 0n) noteNoTuples(destination, flags);
  });
}
