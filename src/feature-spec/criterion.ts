/** Something to confirm. Without a command, only a person can. */
export interface Criterion {
  text: string;
  /** A shell command that exits 0 when the criterion is met. */
  command?: string;
  line: number;
}
