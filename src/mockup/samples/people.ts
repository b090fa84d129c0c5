import names from '../../../templates/mockup/shared/words/names.json' with { type: 'json' };
import { between, deal } from './random.ts';

export interface Person {
  first: string;
  last: string;
  name: string;
  email: string;
  phone: string;
}

export const PEOPLE = new RegExp(`\\b(?:${names.kindsOfPeople.join('|')})s?$`);

export function personAt(seed: string, row: number): Person {
  const first = deal(names.first, `${seed}.first`, row);
  const last = deal(names.last, `${seed}.last`, row);
  return {
    first,
    last,
    name: `${first} ${last}`,
    email: `${first}.${last}@example.com`.toLowerCase(),
    // 555-0100 to 555-0199 are reserved for fiction.
    phone: `+1 ${deal(['202', '312', '415', '617', '206'], seed, row)} 555 01${String((between(0, 99, seed) + row * 37) % 100).padStart(2, '0')}`,
  };
}

/** One of the few people who use the application. */
export function colleague(...seeds: (string | number)[]): Person {
  return personAt('staff', between(0, 5, ...seeds));
}
