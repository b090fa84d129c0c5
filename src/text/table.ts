/** Plain text, for the terminal and for Markdown alike. */
export interface Table {
  title: string;
  head: string[];
  rows: string[][];
}
