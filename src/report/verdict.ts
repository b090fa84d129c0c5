import { SEVERITIES } from '../plan/catalog.ts';
import type { Finding } from '../plan/finding.ts';
import { plural } from '../text/phrases.ts';

/** Such as "1 error, 2 warnings". */
export function countFindings(findings: readonly Finding[]): string {
  const counts = SEVERITIES.map((severity) => ({
    severity,
    count: findings.filter((each) => each.severity === severity).length,
  }));
  return (
    counts.flatMap(({ severity, count }) => (count > 0 ? [plural(count, severity)] : [])).join(', ') || 'no findings'
  );
}
