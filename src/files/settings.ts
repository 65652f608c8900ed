export type Mark = "point" | "comma";

/** What a user can say about a file, where the file does not show it. Lines count from 1. */
export interface Settings {
  readonly encoding?: string;
  readonly sheet?: string;
  /** Leaves out a sheet's hidden and filtered rows. */
  readonly skipHidden?: boolean;
  readonly inputFormat?: "lines" | "csv" | "json" | "jsonl" | "yaml";
  readonly delimiter?: string;
  /** 0 where no line names the columns. */
  readonly headerLine?: number;
  readonly firstLine?: number;
  readonly lastLine?: number;
  readonly decimal?: Mark;
  readonly skipIncomplete?: boolean;
}
