import type { Row } from '../types/index.js';

export function cellOf(value: unknown): string {
  if (value === undefined || value === null) return '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** One "Label: value" line for each field that has a value. */
export function toLines(head: string[], cells: string[]): string {
  return head.flatMap((label, index) => (cells[index] ? [`${label}: ${cells[index]}`] : [])).join('\n');
}

export function toCsv(rows: string[][]): string {
  const quote = (cell: string): string => (/[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return rows.map((row) => row.map(quote).join(',')).join('\n');
}

/** Keys and values are written as JSON, which is valid YAML and never ambiguous. */
export function toYaml(data: Row | Row[]): string {
  if (Array.isArray(data)) return data.map((row) => `- ${toYaml(row).replaceAll('\n', '\n  ')}`).join('\n') || '[]';
  const lines = Object.entries(data).map(([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value ?? null)}`);
  return lines.join('\n') || '{}';
}
