import { compareText } from '../text/collections.ts';
import { CATALOG, type Code, SEVERITIES, type Severity } from './catalog.ts';

export interface Place {
  file: string;
  /** In the file as it was read, before any planned change. */
  line: number;
}

export interface Finding extends Place {
  code: Code;
  severity: Severity;
  /** What is wrong, then the way out. */
  message: string;
}

export function finding(code: Code, { file, line }: Place, message: string): Finding {
  return { code, severity: CATALOG[code][0], file, line, message };
}

export function topOf(file: string): Place {
  return { file, line: 1 };
}

export function isError({ severity }: Finding): boolean {
  return severity === 'error';
}

export function isAtLeast(severity: Severity, threshold: Severity): boolean {
  return SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(threshold);
}

/** Gravest first, then in reading order. */
export function sortFindings(findings: readonly Finding[]): Finding[] {
  const rank = ({ severity }: Finding): number => SEVERITIES.indexOf(severity);
  return findings.toSorted((a, b) => rank(a) - rank(b) || compareText(a.file, b.file) || a.line - b.line);
}

/** Stops a command that cannot go on. The command answers with these findings and changes nothing. */
export class Refusal extends Error {
  readonly findings: Finding[];

  constructor(...findings: Finding[]) {
    super(findings[0]?.message);
    this.findings = findings;
  }
}
