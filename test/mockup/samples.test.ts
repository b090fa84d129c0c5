import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Entity, Field, FieldType } from '../../src/blueprint/entity.ts';
import { historyOf, plainField } from '../../src/mockup/samples/history.ts';
import { Samples } from '../../src/mockup/samples/samples.ts';

function field(label: string, type: FieldType = 'text', rest: Partial<Field> = {}): Field {
  return { ...plainField(label.replace(/\W/g, '').toLowerCase(), label, type), ...rest };
}

function entity(label: string, ...fields: Field[]): Entity {
  const names = { slug: label.toLowerCase(), label, pluralLabel: `${label}s`, titleField: fields[0]?.name };
  return { ...names, kind: 'collection', origin: 'inferred', fields, indexes: [], sources: [] };
}

const samplesOf = (...entities: Entity[]) => new Samples(new Map(entities.map((each) => [each.slug, each])));
const rowsOf = (first: Entity, ...others: Entity[]) => samplesOf(first, ...others).rowsOf(first);
const valuesOf = (owner: string, only: Field) =>
  rowsOf(entity(owner, field('Name'), only)).map((row) => row[only.name]);

describe('sample data', () => {
  it.each([
    ['Member', field('Email', 'email'), /^[a-z]+\.[a-z]+@example\.com$/],
    ['Member', field('Phone', 'phone'), /^\+1 \d{3} 555 01\d\d$/],
    ['Supplier', field('Website', 'url'), /^https:\/\/example\.com\/[a-z\d-]+$/],
    ['Order', field('Order number'), /^ORD-\d{4}$/],
    ['Vehicle', field('Plate number'), /^[A-Z]{2}\d\d [A-Z]{3}$/],
    ['Book', field('ISBN'), /^978-1-\d{4}-\d{4}-\d$/],
    ['Book', field('Year of publication', 'integer'), /^(?:199|20[012])\d$/],
    ['Label', field('Colour', 'color'), /^#[\da-f]{6}$/],
    ['Member', field('Photo', 'image'), /^avatar-400x400-\d\.svg$/],
    ['Post', field('Cover', 'image', { limits: { width: 1600, height: 500 } }), /^art-1600x500-\d\.svg$/],
    ['Member', field('Password', 'password'), /^null$/],
  ])('suits %s %#', (owner, only, pattern) => {
    for (const value of valuesOf(owner, only)) expect(String(value)).toMatch(pattern);
  });

  it("makes a person's email from their name", () => {
    for (const { name, email } of rowsOf(entity('Driver', field('Name'), field('Email', 'email')))) {
      expect(email).toBe(`${String(name).toLowerCase().replace(' ', '.')}@example.com`);
    }
  });

  it('keeps dates true to a status that is about time, and does not deal statuses in order', () => {
    const states = ['Upcoming', 'Active', 'Expired'];
    const options = states.map((value) => ({ value, label: value, tone: 'neutral' as const }));
    const dates = [field('Start', 'date'), field('End', 'date', { limits: { after: 'start' } })];
    const rows = rowsOf(entity('Lease', field('Name'), ...dates, field('Status', 'enum', { options })));
    const today = '2026-06-15';
    for (const { start, end, status } of rows)
      expect(status).toBe(String(start) > today ? 'Upcoming' : String(end) < today ? 'Expired' : 'Active');
    expect(rows.slice(0, 3).map(({ status }) => status)).not.toEqual(states);
  });

  it('tells the people in one record apart', () => {
    const visit = entity('Visit', field('Doctor'), field('Patient name'), field('Patient email', 'email'));
    for (const { doctor, patientname, patientemail } of rowsOf(visit)) {
      expect(doctor).not.toBe(patientname);
      expect(patientemail).toContain(String(patientname).toLowerCase().replace(' ', '.'));
    }
  });

  it('adds up a total', () => {
    const invoice = entity('Invoice', ...['Subtotal', 'Tax', 'Total'].map((label) => field(label, 'money')));
    for (const { subtotal, tax, total } of rowsOf(invoice)) expect(total).toBeCloseTo(Number(subtotal) + Number(tax));
  });

  it('keeps text within its limits, and unique where it must be', () => {
    const labels = fc.constantFrom('Title', 'Code', 'Description', 'Status', 'Unit', 'Whatsit', '名前');
    fc.assert(
      fc.property(labels, fc.nat(40), fc.integer({ min: 2, max: 60 }), (label, minLength, room) => {
        const limits = { minLength, maxLength: minLength + room };
        const values = valuesOf('Post', field(label, 'text', { name: 'x', limits, unique: true })).map(String);
        expect(values.filter(({ length }) => length < minLength || length > limits.maxLength)).toEqual([]);
        expect(new Set(values).size).toBe(values.length);
      }),
      { seed: 3 },
    );
  });

  it('keeps numbers within their limits', () => {
    const types = fc.constantFrom('integer', 'decimal', 'money', 'percent', 'rating');
    fc.assert(
      fc.property(types, fc.integer({ min: -500, max: 5000 }), fc.nat(100), (type, min, room) => {
        const values = valuesOf('Order', field('Price', type, { limits: { min, max: min + room } })).map(Number);
        expect(values.filter((value) => !(value >= min && value <= min + room))).toEqual([]);
      }),
      { seed: 3 },
    );
  });

  it('orders dates, uses every option, resolves references and leaves some optional values empty', () => {
    const options = ['A', 'B', 'C', 'D'].map((value) => ({ value, label: value, tone: 'neutral' as const }));
    const book = entity('Book', field('Title'));
    const loan = entity(
      'Loan',
      field('Book', 'reference', { target: 'book' }),
      field('Due', 'date'),
      field('Returned', 'date', { limits: { after: 'due' } }),
      field('State', 'enum', { options }),
      field('Notes', 'longText', { required: false }),
    );
    const rows = rowsOf(loan, book);
    expect(rows.length).toBeGreaterThan(20);
    expect(rows.filter(({ due, returned }) => String(returned) <= String(due))).toEqual([]);
    expect(new Set(rows.map(({ state }) => state)).size).toBe(4);
    expect(rowsOf(book).map(({ title }) => title)).toEqual(expect.arrayContaining(rows.map((row) => row.book)));
    expect(new Set(rows.map(({ notes }) => notes === null)).size).toBe(2);
  });

  it('ends when titles refer to each other', () => {
    const egg = entity('Egg', field('Hen', 'reference', { target: 'hen' }));
    const hen = entity('Hen', field('Egg', 'reference', { target: 'egg' }));
    expect(rowsOf(egg, hen)[0]).toEqual({ hen: 'Egg 1' });
  });

  it('changes no other value when a field is added', () => {
    const fields = [field('Name'), field('City'), field('Joined', 'date'), field('Fee', 'money')];
    const grown = entity('Member', ...fields.toSpliced(1, 0, field('Email', 'email')));
    expect(rowsOf(grown)).toMatchObject(rowsOf(entity('Member', ...fields)));
  });

  it('tells a history newest first, which ends in the present value', () => {
    const member = entity('Member', field('Name'), field('City'));
    const [record] = rowsOf(member);
    const changes = historyOf(member, undefined, samplesOf(member)).rows;
    const own = changes.filter(({ changedRecord }) => changedRecord === record?.name);
    const times = changes.map(({ changedAt }) => changedAt);
    expect(times).toEqual(times.toSorted().reverse());
    expect(own[0]).toMatchObject({ fieldChanged: 'city', newValue: record?.city });
    expect(own.at(-1)?.changeType).toBe('CREATED');
  });
});
