// Reads the words of a model's constraints, which may run over several lines.
import { quoted } from "../../core/ground/errors.js";
import { firstAbove } from "../../core/ground/math/search.js";
import { Refusal } from "../remark.js";
import { type Line, placeIn, type TextFile } from "../text.js";

const BLANKS = /\s+|#.*/y;

export class Scanner {
  private readonly text: string;
  private readonly lineStarts: number[] = [];
  private at = 0;

  constructor(
    private readonly file: TextFile,
    private readonly lines: readonly Line[],
  ) {
    let start = 0;
    for (const { text } of lines) {
      this.lineStarts.push(start);
      start += text.length + 1;
    }
    this.text = lines.map(({ text }) => text).join("\n");
  }

  get isDone(): boolean {
    this.skipBlanks();
    return this.at === this.text.length;
  }

  /** Of what was last read or looked for. */
  get line(): number {
    return this.lines[firstAbove(this.lineStarts, 0, this.lines.length, this.at) - 1].line;
  }

  get place(): string {
    return placeIn(this.file, this.line);
  }

  get offset(): number {
    return this.at;
  }

  textSince(offset: number): string {
    return this.text.slice(offset, this.at);
  }

  /** Passes a word or a sign if it comes next, in any letter case. */
  accept(word: string): boolean {
    this.skipBlanks();
    if (this.text.slice(this.at, this.at + word.length).toUpperCase() !== word.toUpperCase()) return false;
    this.at += word.length;
    return true;
  }

  expect(word: string, wanted = word): void {
    if (!this.accept(word)) throw this.unexpected(wanted);
  }

  /** `pattern` is sticky. */
  match(pattern: RegExp): string | undefined {
    this.skipBlanks();
    pattern.lastIndex = this.at;
    const [found] = pattern.exec(this.text) ?? [];
    this.at += found?.length ?? 0;
    return found;
  }

  /** The text up to a closing mark on this line, which is passed. A backslash escapes \, " and ]. */
  until(mark: string): string {
    let found = "";
    for (; this.text[this.at] !== mark; found += this.text[this.at++]) {
      if ((this.text[this.at] ?? "\n") === "\n")
        throw this.refusal(`expected a closing ${mark} on this line`);
      if (this.text[this.at] === "\\" && /[\\"\]]/.test(this.text[this.at + 1] ?? "")) this.at++;
    }
    this.at++;
    return found;
  }

  unexpected(wanted: string): Refusal {
    const rest = this.text.slice(this.at).split("\n", 1)[0];
    return this.refusal(`expected ${wanted}, found ${rest === "" ? "the end of the file" : quoted(rest)}`);
  }

  refusal(reason: string): Refusal {
    return new Refusal(this.place, reason);
  }

  private skipBlanks(): void {
    for (BLANKS.lastIndex = this.at; BLANKS.test(this.text); ) this.at = BLANKS.lastIndex;
  }
}
