import { truncate } from '../text/phrases.ts';
import { cite, type Draft } from './entities/draft.ts';
import type { Field } from './entity.ts';
import { capitalised, identifierOf, inSentence, Namer } from './names.ts';
import type { Operation } from './screen.ts';

export interface Wanted extends Pick<Operation, 'kind' | 'roles' | 'sources' | 'sets'> {
  draft?: Draft;
  /** The words for its name and label, where its kind does not give them. */
  verb?: string;
  label?: string;
  inputs?: Field[];
  /** For a mapping: the entity on its other side. */
  other?: Draft;
}

const LABELS: Partial<Record<Operation['kind'], string>> = {
  signIn: 'Sign in',
  signOut: 'Sign out',
  resetPassword: 'Reset password',
  changePassword: 'Change password',
  viewProfile: 'View profile',
  editProfile: 'Edit profile',
};
const VERBS: Partial<Record<Operation['kind'], string>> = { edit: 'update', history: 'view history of' };
const OF_MANY = new Set(['list', 'reorder', 'import', 'export']);
const MOST_WORDS = 5;
const LONGEST_LABEL = 60;

/** A module's operations. What several stories ask for is one operation with all their roles. */
export class Operations {
  readonly all: Operation[] = [];
  private readonly byKey = new Map<string, Operation>();
  private readonly names = new Namer([], '');

  want({ kind, draft, verb, label, roles, sources, sets, inputs = [] }: Wanted): Operation {
    const entity = draft?.entity;
    const key = [kind, entity?.slug, verb].join(' ');
    const object = (OF_MANY.has(kind) ? entity?.pluralLabel : entity?.label) ?? '';
    const words =
      LABELS[kind] ?? (verb?.includes('*') ? verb.replace('*', object) : `${verb ?? VERBS[kind] ?? kind} ${object}`);
    const operation = this.byKey.get(key) ?? {
      name: this.names.claim(identifierOf(nameWords(words, kind), 'action')),
      label: truncate(label ?? LABELS[kind] ?? labelFor(kind, object), LONGEST_LABEL),
      kind,
      entity: entity?.slug,
      roles: [],
      sets,
      inputs: [],
      sources: [],
    };
    if (!this.byKey.has(key)) this.all.push(operation);
    this.byKey.set(key, operation);
    operation.roles = [...new Set([...operation.roles, ...roles])];
    operation.inputs.push(...inputs.filter(({ name }) => !operation.inputs.some((input) => input.name === name)));
    cite(operation, ...sources);
    return operation;
  }

  on({ entity }: Draft, ...kinds: Operation['kind'][]): Operation[] {
    return this.all.filter(
      (operation) => operation.entity === entity.slug && (kinds.length === 0 || kinds.includes(operation.kind)),
    );
  }
}

function nameWords(words: string, kind: Operation['kind']): string {
  if (kind !== 'custom') return words;
  const telling = words.split(' ').filter((word) => !/^(?:an?|the|my|is|are|to|of)$/i.test(word));
  return telling.slice(0, MOST_WORDS).join(' ');
}

function labelFor(kind: Operation['kind'], object: string): string {
  if (kind === 'list') return object;
  return kind === 'create' ? `Add ${inSentence(object)}` : capitalised(kind);
}
