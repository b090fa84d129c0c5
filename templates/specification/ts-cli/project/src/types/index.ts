/** Where text goes: results to `out`, and everything else to `err`. */
export interface Terminal {
  out(text: string): void;
  err(text: string): void;
  /** Whether a person is there to answer. */
  isInteractive: boolean;
}

/** A command's arguments and options, before validation. */
export type Values = Record<string, unknown>;

export type Row = Record<string, unknown>;

/** The headings of a result's fields, by property, in the order in which they are printed. */
export type Labels = Record<string, string>;

/** What `--json` prints. */
export type CliOutput =
  | { version: string; success: true; data: unknown }
  | { version: string; success: false; error: { code: string; message: string; details?: unknown } };
