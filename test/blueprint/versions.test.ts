import { describe, expect, it } from 'vitest';
import { blueprintOf, sketch } from './support.ts';

const PRD = `# Business Module

## Suppliers

### User Story
[v1.0.0]
- [USA000003] As a buyer, I want to manage suppliers
  - A name
  - A fax number
  - A score
  - ~~A telex number~~
- [USA000006] As a buyer, I want to export suppliers
- ~~[USA000009] As a buyer, I want to import suppliers~~ [CANCELLED v1.1.0]
[v1.1.0]
- Update to [USA000003]
  - Remove the fax number.
  - Add an optional website.
  - The score is calculated by the system, as [USA000012] needs.
- Removed [USA000006] in favour of [USA000012]
[v1.2.0]
- [USA000012] As an auditor, I want to view the history of a supplier, unlike [USA000009]

### Constraint
[v1.0.0]
- [CONSA0003] Supplier tier:
  - Gold
  - ~~Silver~~
  - Bronze
  - Tin
[v1.1.0]
- Update to [CONSA0003]
  - Remove the Tin tier.
  - Add Platinum to the tiers.
`;

describe('a PRD at a version', () => {
  it('leaves out what is struck or later', async () => {
    const { blueprint, entity, operation } = await blueprintOf(PRD, { version: 'v1.0.0' });
    expect(entity('supplier')?.fields.map(sketch)).toEqual([
      'name:text',
      'faxNumber:phone',
      'score:integer',
      'tier:enum(Gold|Bronze|Tin)',
    ]);
    expect(operation('exportSuppliers')?.sources).toEqual(['USA000006']);
    expect(blueprint.roles.map(({ slug }) => slug)).toEqual(['buyer']);
    expect(blueprint.excluded.stories).toEqual({ struck: 1, later: 1 });
  });

  it('applies updates and withdrawals from their version on', async () => {
    const { blueprint, entity, field } = await blueprintOf(PRD, { version: 'v1.1.0' });
    expect(entity('supplier')?.fields.map(sketch)).toEqual([
      'name:text',
      'score:integer',
      'tier:enum(Gold|Bronze|Platinum)',
      'website:url',
    ]);
    expect(field('supplier', 'score')?.entry).toBe('system');
    expect(field('supplier', 'website')?.required).toBe(false);
    expect(blueprint.modules[0]?.removed).toMatchObject([
      { id: 'USA000006', removedIn: 'v1.1.0', replacedBy: 'USA000012' },
      { id: 'USA000009', removedIn: 'v1.1.0', text: 'As a buyer, I want to import suppliers' },
    ]);
  });

  it.each([
    ['v1.1.0', /USA0000(?:06|09|12)/],
    [undefined, /USA0000(?:06|09)/],
  ])('cites no removed or later requirement at %s', async (version, absent) => {
    const { blueprint } = await blueprintOf(PRD, { version });
    expect(blueprint.version).toBe(version ?? 'v1.2.0');
    expect(JSON.stringify(blueprint, (key, value) => (key === 'removed' ? undefined : value))).not.toMatch(absent);
  });
});
