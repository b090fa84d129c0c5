import { CONFIG_PATH } from '../config/schema.ts';
import { finding, Refusal, topOf } from '../plan/finding.ts';
import { nameKey, nearest } from '../text/names.ts';
import { didYouMean, quoted, truncate } from '../text/phrases.ts';
import type { Table } from '../text/table.ts';
import type { Evidence } from './evidence.ts';

/** An optional part of a stack. */
export interface ComponentRule<Key extends string> {
  /** In kebab-case, as `--set` takes it. */
  key: Key;
  label: string;
  /** The first is the one that leaves the component out. */
  values: readonly [string, ...string[]];
  /** Nothing when no line speaks for it. `reason` stands in for evidence where a default applies. */
  detect(): { value: string; evidence?: Evidence; reason?: string } | undefined;
  /** What it cannot work without, when it is selected. */
  needs?: Partial<Record<Key, string>>;
}

export interface Decision {
  component: string;
  label: string;
  value: string;
  /** A requirement's ID, a file and section, `--set` or the configuration. */
  source?: string;
  reason: string;
}

export interface Determination<Key extends string> {
  values: Record<Key, string>;
  decisions: Decision[];
}

export interface Overrides {
  configured: Record<string, string | boolean>;
  given: Record<string, string>;
}

export const NO_OR_YES = ['no', 'yes'] as const;

const SYNONYMS: Record<string, string> = {
  true: 'yes',
  on: 'yes',
  false: 'no',
  off: 'no',
  none: 'no',
  postgres: 'postgresql',
  mongo: 'mongodb',
};

/** `--set` outranks the configuration, and that what was detected. Then each selected component gets what it needs. */
export function determine<Key extends string>(
  rules: readonly ComponentRule<Key>[],
  { configured, given }: Overrides,
): Determination<Key> {
  const overrides = new Map([
    ...readOverrides(rules, configured, CONFIG_PATH),
    ...readOverrides(rules, given, '--set'),
  ]);
  const decisions = new Map(rules.map((rule) => [rule.key, overrides.get(rule.key) ?? detect(rule)]));
  // Each change moves one way, so there are at most two for each rule.
  for (let round = 0; round < rules.length * 2; round++) {
    const unmet = rules.flatMap((rule) =>
      decisions.get(rule.key)?.value === rule.values[0]
        ? []
        : rules
            .filter((other) => rule.needs?.[other.key] && decisions.get(other.key)?.value === other.values[0])
            .map((needed) => ({ rule, needed })),
    );
    const [first] = unmet;
    if (!first) break;
    const { rule, needed } = first;
    const [wanted, refused] = [overrides.get(rule.key), overrides.get(needed.key)];
    if (wanted && refused)
      throw invalid(
        refused.source,
        `${rule.key}=${wanted.value} needs ${needed.key}, which is set to ${refused.value}. Change one of them.`,
      );
    const settled = refused
      ? decisionOf(rule, rule.values[0], `It needs ${needed.label}, which is switched off.`)
      : decisionOf(needed, rule.needs?.[needed.key] ?? '', `${rule.label} needs it.`);
    decisions.set(refused ? rule.key : needed.key, settled);
    if (refused || wanted) overrides.set(refused ? rule.key : needed.key, settled);
  }
  const values = Object.fromEntries([...decisions].map(([key, { value }]) => [key, value])) as Record<Key, string>;
  return { values, decisions: [...decisions.values()] };
}

export function determinationTable(application: string, decisions: readonly Decision[]): Table {
  return {
    title: `Components of ${application}`,
    head: ['Component', 'Value', 'Decided by'],
    rows: decisions.map(({ component, value, source, reason }) => [
      component,
      value,
      truncate(source ? `${source}: ${reason}` : reason, 110),
    ]),
  };
}

function detect<Key extends string>(rule: ComponentRule<Key>): Decision {
  const { value = rule.values[0], evidence, reason = 'Nothing asks for it.' } = rule.detect() ?? {};
  return evidence
    ? decisionOf(rule, value, `"${truncate(evidence.text, 240)}"`, evidence.source)
    : decisionOf(rule, value, reason);
}

function readOverrides<Key extends string>(
  rules: readonly ComponentRule<Key>[],
  written: Overrides['configured'],
  source: string,
): [Key, Decision][] {
  const canonical = (value: string | boolean): string => SYNONYMS[nameKey(String(value))] ?? nameKey(String(value));
  return Object.entries(written).map(([name, setting]) => {
    const rule = rules.find(({ key, label }) => [key, label].map(nameKey).includes(nameKey(name)));
    const keys = rules.map(({ key }) => key);
    if (!rule)
      throw invalid(
        source,
        `This stack has no component ${quoted(name)}.${didYouMean(nearest(name, keys))} It has: ${keys.join(', ')}.`,
      );
    const value = rule.values.find((each) => canonical(each) === canonical(setting));
    if (!value)
      throw invalid(source, `${rule.key} cannot be ${quoted(String(setting))}. Use one of: ${rule.values.join(', ')}.`);
    return [rule.key, decisionOf(rule, value, `Set to ${value}.`, source)];
  });
}

function decisionOf<Key extends string>(
  { key, label }: ComponentRule<Key>,
  value: string,
  reason: string,
  source?: string,
): Decision {
  return { component: key, label, value, source, reason };
}

function invalid(source: string | undefined, message: string): Refusal {
  return new Refusal(
    finding(
      'INVALID_OVERRIDE',
      topOf(source === CONFIG_PATH ? CONFIG_PATH : 'CLAUDE.md'),
      source === '--set' ? `--set: ${message}` : message,
    ),
  );
}
