import { badInput } from "../../core/ground/errors.js";
import { csvLine } from "../../render/csv.js";
import { withCommas } from "../numbers.js";

export const MAX_FILE_ROWS = 5_000_000n;
export const MAX_FILE_MEGABYTES = 250;
const PIECE_LENGTH = 2 ** 20;

/** A CSV file in the making. Its text moves into blobs as it grows, out of the page's own memory. */
export class CsvFile {
  private readonly pieces: Blob[] = [];
  /** Without a byte-order mark, Excel reads "é" as "Ã©". */
  private text = "\ufeff";
  private bytes = 0;
  private rows = 0;

  constructor(
    columns: readonly string[] | null,
    private readonly maxMegabytes: number,
  ) {
    if (columns?.length) this.text += `${csvLine(columns)}\n`;
  }

  add(values: readonly unknown[]): void {
    this.text += `${csvLine(values)}\n`;
    this.rows++;
    if (this.text.length >= PIECE_LENGTH) this.endPiece();
  }

  finish(): Blob {
    return new Blob([...this.pieces, this.text], { type: "text/csv;charset=utf-8" });
  }

  private endPiece(): void {
    const piece = new Blob([this.text]);
    this.pieces.push(piece);
    this.text = "";
    this.bytes += piece.size;
    if (this.bytes <= this.maxMegabytes * 1e6) return;
    const reason = `the file passed ${this.maxMegabytes} MB after ${withCommas(this.rows)} rows; ask for fewer`;
    throw badInput(reason, ["limit"]);
  }
}

export function save(file: Blob, name: string): void {
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(file),
    download: name,
  });
  link.click();
  // The browser reads the file some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
