import { describe, expect, it } from 'vitest';
import { lineOf } from '../support/workspace.ts';
import { blueprintOf, sketch } from './support.ts';

const PRD = `# Business Module

## Carrier & Depot

### User Story
[v1.0.0]
- [USA000003] As a dispatcher, I want to manage carriers with a name, licence number and phone
- [USA000006] As a dispatcher, I want to view the history of a carrier
- ~~[USA000009] As a dispatcher, I want to rate a carrier~~

### Constraint
[v1.0.0]
- [CONSA0003] Carrier status:
  - ACTIVE
  - ~~TRIAL~~
  - SUSPENDED
- [CONSA0006] A licence is checked once a year
`;

const HEADINGS = '| Field | Type | Nullable | Constraints | Source | Source Story | Version |';
const MODEL = `# Model

## 2. Collection Catalog

| Collection | Type | Source Stories |
|---|---|---|
| carriers | Root Collection | USA000003-009 |
| carrier_history | Audit Collection | USA000006 |

## 5. Field Detail per Collection

### 5.1 \`carriers\` (Root Collection)

${HEADINGS}
| _id | ObjectId | No | | CONVENTION | — | v1.0.0 |
| carrierName | String | No | Max 80 chars | EXPLICIT | USA000003 | v1.0.0 |
| licenceNumber | String | No | Unique | EXPLICIT | USA000003, CONSA0003-006 | v1.0.0 |
| status | CarrierStatus (Enum) | No | Default: ACTIVE | EXPLICIT | CONSA0003 | v1.0.0 |
| depot | Address | Yes | | EXPLICIT | USA000003 | v1.0.0 |
| drivers | Array<Driver> | Yes | | EXPLICIT | USA000003 | v1.0.0 |
| regions | String[] | Yes | | EXPLICIT | USA000003 | v1.0.0 |
| stars | Number | Yes | | EXPLICIT | USA000009 | v1.0.0 |
| fleetSize | Number | Yes | | EXPLICIT | USA000003 | v2.0.0 |
| deletedAt | ISODate | Yes | | CONVENTION | — | v1.0.0 |

### 5.2 carrier_history

${HEADINGS}
| carrierId | ObjectId | No | | EXPLICIT | USA000006 | v1.0.0 |
| changedAt | ISODate | No | | EXPLICIT | USA000006 | v1.0.0 |

## 6. Embedded Document Definitions

### Address

${HEADINGS}
| city | String | No | | EXPLICIT | USA000003 | v1.0.0 |

### Driver

${HEADINGS}
| email | String | No | | EXPLICIT | USA000003 | v1.0.0 |

## 7. Enum Definitions

### CarrierStatus

| Value | Description |
|---|---|
| ACTIVE | Takes loads |
| TRIAL | On probation |
| SUSPENDED | Takes none |

## 9. Index Recommendations

| Collection | Field(s) | Index Type |
|---|---|---|
| carriers | licenceNumber | Unique |
| carriers | status, stars | Compound |
`;
const PATH = 'app/context/model/carrier-and-depot/model.md';

describe('a document model', () => {
  it('gives the fields, without system, struck and later ones, and with what it lacks', async () => {
    const { entity, field } = await blueprintOf(PRD, { files: { [PATH]: MODEL } });
    expect(entity('carrier')?.fields.map(sketch)).toEqual([
      'carrierName:text',
      'licenceNumber:text',
      'status:enum(ACTIVE|SUSPENDED)',
      'depot:object(city:text)',
      'drivers:object(email:email)[]',
      'regions:text[]',
      'phone:phone',
    ]);
    expect(field('carrier', 'carrierName')).toMatchObject({
      required: true,
      limits: { maxLength: 80 },
      origin: 'model',
    });
    expect(field('carrier', 'licenceNumber')).toMatchObject({
      entry: 'once',
      sources: ['USA000003', 'CONSA0003', 'CONSA0006'],
    });
    expect(field('carrier', 'phone')?.origin).toBe('inferred');
  });

  it('says what it left out, and where', async () => {
    const { findings } = await blueprintOf(PRD, { files: { [PATH]: MODEL } });
    expect(findings).toMatchObject(
      ['| status |', '| stars |'].map((row) => ({
        code: 'STALE_MODEL',
        severity: 'notice',
        file: PATH,
        line: lineOf(MODEL, row),
      })),
    );
  });

  it('makes filters of indexes and a history of the audit collection', async () => {
    const { screen, field } = await blueprintOf(PRD, { files: { [PATH]: MODEL } });
    expect(screen('carrier-depot')).toMatchObject({ filters: ['licenceNumber', 'status'] });
    expect(screen('carrier-depot-history')).toMatchObject({ log: 'carrier-history' });
    expect(field('carrier-history', 'carrier')?.target).toBe('carrier');
  });

  it('is found through the links of MODEL.md, but not outside the repository', async () => {
    const linking = (link: string) => ({
      'app/context/model/MODEL.md': `[Model](${link})\n`,
      'other/carrier-depot/model.md': MODEL,
    });
    const inside = await blueprintOf(PRD, { files: linking('../../../other/carrier-depot/model.md') });
    const outside = await blueprintOf(PRD, { files: linking('../../../../other/carrier-depot/model.md') });
    expect([inside, outside].map(({ entity }) => entity('carrier')?.origin)).toEqual(['model', 'inferred']);
  });
});
