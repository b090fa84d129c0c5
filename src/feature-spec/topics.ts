import { allParts, ancestorsOf, isGroup, type Part } from './parts.ts';

/** A title made of nothing but these words, so that "Email Verification" is a feature and not the test plan. */
const VERIFICATION_WORDS =
  /^(?:(?:verif\w+|validation|validate|test\w*|acceptance|success|conformance|definition|done|criteria|plan|strategy|matrix|cases?|scenarios?|checks?|checklist|steps|expectations?|approach|automated|manual|functional|regression|quality|assurance|qa|exit|commands?|requirements|and|of|when|how|to|we|will|it|this)\b[\s&/,-]*)+$/;
const VERIFICATION_SIGN = /verif|validat|test|acceptance|success|conformance|done|exit criteria|qa\b/;

/** In order of precedence. */
const TITLES = {
  questions: /^(?:open|unresolved|outstanding) (?:questions?|issues?|points?)|^questions$/,
  'non-goals':
    /\bnon[\s-]?goals?\b|\bout[\s-]of[\s-]scope\b|\bnot in scope\b|^(?:exclusions|not included|not doing|won.?t do)$|^what .* not (?:do|doing|cover)/,
  tasks:
    /\b(?:task|work) (?:breakdown|list|plan)\b|^(?:(?:preliminary|implementation|sub) ?-?)?tasks$|^implementation (?:plan|steps)$|^to[\s-]?do$/,
  verification: { test: (title: string): boolean => VERIFICATION_WORDS.test(title) && VERIFICATION_SIGN.test(title) },
  boundaries: /\bboundar(?:y|ies)\b|^(?:in )?scope\b|^guardrails$/,
  constraints: /^(?:\w+ (?:and )?)?constraints?\b|^limitations$/,
  problem: /^(?:the )?problem\b|^(?:background|motivation|context|summary|why|description)$|related to a problem/,
  goals: /^(?:goals?|objectives?|user stor(?:y|ies))\b|^(?:proposal|proposed solution|solution)$|solution you.d like/,
  history:
    /^(?:revision|change) (?:history|log|summary)|^(?:changelog|revisions|cited requirements|alternatives(?: considered)?|future work)$/,
  configuration:
    /\bconfig(?:uration)?s?\b|\bsettings\b|\benv(?:ironment)? var|^(?:cli |command-line )?(?:options|flags)$/,
  states:
    /\bstates\b|\bstate (?:machine|change|transition|model|diagram)|\blife ?cycle|\bstatus(?:es| values| flow)\b|\btransitions?\b|^workflows?$|^state$/,
  errors: /\b(?:errors?|failures?|exceptions|faults)\b/,
  entities:
    /\b(?:domain|data|object) (?:models?|objects)\b|\bentit(?:y|ies)\b|^(?:database |db )?schema$|^(?:models?|domain)$/,
  contract: /\b(?:contracts?|apis?|endpoints?|interfaces?|requests?|responses?|payloads?|commands?|events?)\b/,
  observability: /\b(?:observability|logging|logs|metrics|monitoring|alerts|telemetry)\b/,
};

export type Topic = keyof typeof TITLES;

/** Whatever is below one of these belongs to it: "Errors" under "Verification" are things to test. */
const SEALED: readonly Topic[] = ['questions', 'non-goals', 'tasks', 'verification', 'history', 'problem'];
const DETAILED: readonly Topic[] = ['configuration', 'states', 'errors', 'entities', 'contract'];
/** The topics that the opening words of a single line can have, as in "Non-goals: exports". */
const INLINE: readonly Topic[] = ['non-goals', 'verification', 'boundaries', 'constraints', 'problem', 'states'];

export function topicOfTitle(title: string): Topic | undefined {
  const words = title
    .toLowerCase()
    .replace(/\(.*?\)/g, '')
    .replace(/^[^\p{L}]+|[^\p{L}]+$/gu, '');
  return (Object.keys(TITLES) as Topic[]).find((topic) => TITLES[topic].test(words));
}

/** The heading that names the whole document, if one does. */
export function titleOf(root: Part): Part | undefined {
  const [first, ...others] = root.children.filter(({ kind }) => kind === 'section');
  if (!first) return undefined;
  const isAboveAll = others.length === 0 && first.children.some(({ kind }) => kind === 'section');
  const isNamed = first.depth === 1 && !first.number && (others.length === 0 || !topicOfTitle(first.text));
  return isAboveAll || isNamed ? first : undefined;
}

/** What each part of a document is about, by its own title or else by the nearest above it. Never by number. */
export class Topics {
  readonly parts: Part[];
  private readonly topics = new Map<Part | undefined, Topic | undefined>();

  constructor(readonly root: Part) {
    this.parts = allParts(root).slice(1);
    const title = titleOf(root);
    for (const part of this.parts) if (part !== title) this.topics.set(part, this.decide(part));
  }

  of(part: Part | undefined): Topic | undefined {
    return this.topics.get(part);
  }

  /** The outermost parts on a topic. */
  homes(...topics: Topic[]): Part[] {
    return this.within(...topics).filter((part) => this.of(part.parent) !== this.of(part));
  }

  within(...topics: Topic[]): Part[] {
    return this.parts.filter((part) => topics.some((topic) => topic === this.of(part)));
  }

  private decide(part: Part): Topic | undefined {
    const above = this.of(part.parent);
    const own = part.label ? topicOfTitle(part.label) : undefined;
    // "Goals and Non-Goals" holds both, and a problem statement may end with its non-goals.
    const isShared = above === 'problem' || (above === 'non-goals' && ancestorsOf(part).some(namesGoalsToo));
    if (own && isShared && !DETAILED.includes(own)) return own;
    if (!own || (above && SEALED.includes(above))) return above;
    if (part.kind !== 'section' && !(INLINE.includes(own) || (isGroup(part) && part.kind !== 'item'))) return above;
    if (!above || !DETAILED.includes(above)) return own;
    // "Sync Error" and "User Settings" in a domain model are entities.
    if (above === 'entities' && /\w (?:error|failure|settings|config\w*)$/i.test(part.label ?? '')) return above;
    // A setting has its "Validation", and an entity its "Ownership boundary".
    if (!DETAILED.includes(own) && own !== 'observability' && own !== 'non-goals') return above;
    return own === 'contract' && above !== 'configuration' ? above : own;
  }
}

export function namesGoalsToo({ label = '' }: Part): boolean {
  return /(?<!non[\s-]?)\bgoals\b/i.test(label) && topicOfTitle(label) === 'non-goals';
}
