import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { compare } from './compare.ts';
import { blueprintOf, sketches } from './support.ts';
import { TRADES } from './trades.ts';

const read = (name: string) => blueprintOf(readFileSync(new URL(`prds/${name}.md`, import.meta.url), 'utf8'));

/** Each entity's fields, as a reader of the PRD would list them. */
const EXPECTED: Record<string, Record<string, string>> = {
  library: {
    book: 'title:text author:text isbn:text publicationYear:integer coverImage:image',
    member: 'name:text email:email phone:phone dateOfBirth:date active:boolean',
    loan: 'book:reference(book) member:reference(member) dueDate:date status:enum(Open|Returned|Overdue) createdAt:dateTime',
  },
  clinic: {
    patient: `fullName:text dateOfBirth:date gender:enum(Female|Male|Other) contactPhoneNumber:phone emailAddress:email
      homeAddress:object(street:text,city:text,postalCode:text)`,
    allergy: 'patient:reference(patient) substance:text severity:enum(Mild|Moderate|Severe) reaction:text',
    appointment: `patient:reference(patient) dateAndTime:dateTime doctor:text visitReason:longText
      status:enum(Requested|Confirmed|Checked·In|Completed|Cancelled)`,
  },
  'field-sales': {
    customer: 'name:text region:text creditLimit:money website:url',
    visit: 'date:date customer:reference(customer) purpose:text outcome:enum(Won|Lost|Follow-up)',
  },
  warehouse: {
    product: 'sku:text name:text category:text unitPrice:money quantityOnHand:integer supplier:reference(supplier)',
    supplier: 'name:text contactEmail:email phoneNumber:phone',
    location: 'code:text capacity:integer',
    'purchase-order': `supplier:reference(supplier) orderNumber:text expectedDeliveryDate:date
      lines:object(product:reference(product),quantity:integer,unitCost:money)[] status:enum(Draft|Submitted|Approved|Rejected)`,
  },
  helpdesk: {
    ticket: `subject:text description:longText priority:enum(Low|Normal|Urgent) emailAddress:email
      status:enum(Open|Resolved|Closed) agent:text`,
    comment: 'ticket:reference(ticket) body:longText attachment:file',
    article: 'title:text body:richText topic:text status:enum(draft|published) displayOrder:integer',
    'helpdesk-settings': 'supportEmail:email openingTime:time closingTime:time logo:image',
  },
  lettings: {
    property: `address:longText numberOfBedrooms:integer monthlyRent:money photos:image[] status:enum(Available|Let|Archived)`,
    viewing: 'property:reference(property) preferredDateAndTime:dateTime status:enum(Pending|Accepted|Declined)',
    fault: 'problem:longText urgency:enum(low|medium|high) room:text property:reference(property)',
    contractor: 'companyName:text trade:text hourlyRate:money',
  },
  people: {
    employee: `firstName:text lastName:text workEmail:email department:reference(department) startDate:date
      employmentType:enum(full-time|part-time|contractor)`,
    department: 'name:text costCentreCode:text',
    'leave-request': `leaveType:enum(Annual|Sick|Unpaid) startDate:date endDate:date reason:longText
      status:enum(Pending|Approved|Rejected|Withdrawn)`,
    'expense-claim': 'date:date amount:money category:text receipt:file paid:boolean',
  },
  events: {
    event: `name:text venue:reference(venue) startDate:date endDate:date ticketPrice:money status:enum(DRAFT|PUBLISHED|CANCELLED)`,
    venue: 'name:text address:longText seatingCapacity:integer',
    registration: 'event:reference(event) fullName:text email:email dietaryRequirements:longText',
    sponsor: 'companyName:text logo:image website:url sponsorshipTier:enum(Gold|Silver|Bronze)',
  },
  laboratory: {
    sample: `sampleId:text collectedOn:date sampleType:enum(blood|urine|tissue) volume:decimal notes:longText
      status:enum(Received|In·Analysis|Reported)`,
    'test-result': 'sample:reference(sample) analyte:text value:text unit:text',
    instrument: 'serialNumber:text manufacturer:text nextCalibrationDate:date',
    calibration: 'instrument:reference(instrument) date:date passed:boolean',
  },
};

/** What is still read otherwise than expected. */
const KNOWN_DEPARTURES: Record<string, string[]> = {
  support: ['unexpected ticket.createdAt:dateTime'],
  equipment: ['missing work-order.timeSpent:decimal'],
};

describe('PRDs without models', () => {
  it.each(Object.entries(TRADES))('finds the entities, fields, limits and screens of %s', async (name, expected) => {
    expect(compare((await read(name)).blueprint, expected)).toEqual(KNOWN_DEPARTURES[name] ?? []);
  });

  it.each([
    ['hotel', 'permission problem room room-type stay user-role'],
    ['charity', 'campaign donation donor'],
    ['hiring', 'application candidate interview job scorecard'],
    ['vet', 'medicine pet vaccination'],
  ])('makes no table of what %s names in passing', async (name, expected) => {
    expect(
      (await read(name))
        .all('entities')
        .map(({ slug }) => slug)
        .sort()
        .join(' '),
    ).toBe(expected);
  });

  it.each(Object.entries(EXPECTED))('finds the entities and fields of %s', async (name, expected) => {
    const fieldsIn = (text: string) =>
      text
        .split(/\s+/)
        .map((field) => field.replaceAll('·', ' '))
        .sort();
    const wanted = Object.entries(expected).map(([slug, fields]) => [slug, fieldsIn(fields)]);
    expect(sketches((await read(name)).all('entities'))).toEqual(Object.fromEntries(wanted));
  });

  it('takes no records from turns of phrase, and no fields from rules of quality', async () => {
    const { all, entity, operation } = await read('mixed');
    expect(
      all('entities')
        .map(({ slug }) => slug)
        .sort(),
    ).toEqual([
      'course',
      'enrolment',
      'fuel-purchase',
      'invoice',
      'lesson',
      'maintenance',
      'payment',
      'review',
      'vehicle',
    ]);
    expect(entity('course')?.fields.map(({ name }) => name)).toEqual([
      'title',
      'description',
      'level',
      'price',
      'maximumNumberOfStudents',
      'thumbnail',
    ]);
    expect(operation('takeVehicleOutOfService')?.sets).toEqual({ field: 'status', value: 'OUT_OF_SERVICE' });
    expect(operation('voidInvoice')).toMatchObject({ sets: { value: 'Void' }, inputs: [{ name: 'reason' }] });
  });

  it('reads limits, marks and defaults', async () => {
    const [warehouse, helpdesk, people] = [await read('warehouse'), await read('helpdesk'), await read('people')];
    expect(warehouse.field('product', 'sku')).toMatchObject({ unique: true, entry: 'once' });
    expect(warehouse.field('location', 'capacity')?.limits).toEqual({ min: 1, max: 500 });
    expect(helpdesk.field('ticket', 'subject')?.limits).toEqual({ minLength: 5, maxLength: 80 });
    expect(helpdesk.field('ticket', 'priority')?.defaultValue).toBe('Normal');
    expect(people.field('leave-request', 'endDate')?.limits).toEqual({ after: 'startDate' });
    expect(['firstName', 'startDate'].map((name) => people.field('employee', name)?.required)).toEqual([true, false]);
  });
});
