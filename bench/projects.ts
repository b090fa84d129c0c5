import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const KINDS = ['sales', 'service', 'stock', 'travel', 'training', 'safety', 'repair', 'rental', 'supply', 'event'];
const THINGS = [
  'order',
  'ticket',
  'invoice',
  'booking',
  'contract',
  'permit',
  'claim',
  'course',
  'shipment',
  'voucher',
];
const ROLES = ['Manager', 'Clerk', 'Auditor', 'Planner', 'Supervisor'];
const FIELDS = ['title', 'description', 'reference number', 'contact name', 'notes'];

/** Every module has this many requirements: six stories, twelve NFRs and two constraints. */
export const PER_MODULE = 20;

function moduleAt(index: number) {
  const round = Math.floor(index / 100);
  const thing = `${KINDS[Math.floor(index / 10) % 10]} ${round > 0 ? `zone${round} ` : ''}${THINGS[index % 10]}`;
  const role = (offset: number) => ROLES[(index + offset) % ROLES.length];
  return {
    name: thing.replace(/\b\w/g, (letter) => letter.toUpperCase()),
    stories: [
      `As a ${role(0)}, I want to create a ${thing} with a ${FIELDS.join(', ')}, due date and amount, so that it is on record.`,
      `As a ${role(0)}, I want to edit and delete a ${thing}, so that mistakes can be put right.`,
      `As a ${role(1)}, I want to view the list of ${thing}s, so that I know what is open.`,
      `As a ${role(2)}, I want to view the details of a ${thing}, so that I can answer questions.`,
      `As a ${role(3)}, I want to search ${thing}s by status and due date, so that I can plan the week.`,
      `As a ${role(4)}, I want to approve a ${thing}, so that work on it can start.`,
    ],
    nfrs: [
      ...FIELDS.map((field, at) => `The ${field} must be no more than ${100 + at * 50} characters.`),
      ...Array.from(
        { length: 7 },
        (_, at) => `Page ${at + 1} of the ${thing} screens responds within ${at + 1} seconds at the busiest hour.`,
      ),
    ],
    constraints: ['Status is Draft, Approved or Closed.', `A closed ${thing} is kept for seven years.`],
  };
}

function write(root: string, path: string, text: string) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}

/** One application with no IDs and no Test subsections yet, so that `sync` has all its work to do. */
export function writeProject(root: string, moduleCount: number) {
  const modules = Array.from({ length: moduleCount }, (_, index) => moduleAt(index));
  const entry = '## Office\n- Technology stack: Spring Boot, JTE, htmx\n- Depends on:\n  - Database\n';
  const list = modules.map(({ name }) => `### ${name}\n`).join('\n');
  write(
    root,
    'CLAUDE.md',
    `# Supporting 3rd Party Applications\n\n## Database\n- PostgreSQL\n\n# Custom Applications\n\n${entry}\n# Modules\n\n## Business Module\n\n${list}`,
  );
  const section = (title: string, items: string[]) =>
    `### ${title}\n[v1.0.0]\n${items.map((item) => `- ${item}\n`).join('')}\n`;
  const blocks = modules.map(
    ({ name, stories, nfrs, constraints }) =>
      `## ${name}\n\n${section('User Story', stories)}${section('Non Functional Requirement', nfrs)}${section('Constraint', constraints)}---\n`,
  );
  write(root, 'office/PRD.md', `# Context\n- A generated project.\n\n---\n\n# Business Module\n\n${blocks.join('\n')}`);
}

/** The same requirements in OpenSpec's format: one spec for each module, and one scenario for each requirement. */
export function writeOpenSpecProject(root: string, moduleCount: number) {
  for (let index = 0; index < moduleCount; index++) {
    const { name, stories, nfrs, constraints } = moduleAt(index);
    const requirements = [...stories, ...nfrs, ...constraints].map(
      (text, at) =>
        `### Requirement: Rule ${at + 1}\nThe system SHALL meet this: ${text}\n\n#### Scenario: It holds\n- **WHEN** it is tried\n- **THEN** it holds\n`,
    );
    const purpose = `What the office application does about each ${name}, from its creation to its archiving.`;
    write(
      root,
      `openspec/specs/module-${index}/spec.md`,
      `# ${name}\n\n## Purpose\n${purpose}\n\n## Requirements\n\n${requirements.join('\n')}`,
    );
  }
}
