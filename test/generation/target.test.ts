import { expect, it } from 'vitest';
import { readTarget } from '../../src/commands/target.ts';
import { wordsOfLine } from '../../src/pull-request/comment-lines.ts';

it.each([
  ['shop', { application: 'shop' }],
  ['Front Desk 1.2.0', { application: 'Front Desk', version: 'v1.2.0' }],
  ['shop v1.0.4 module:Gift Cards', { application: 'shop', version: 'v1.0.4', only: 'Gift Cards' }],
  ['shop module:"Gift Cards" v1.0.4', { application: 'shop', version: 'v1.0.4', only: 'Gift Cards' }],
  ['shop Module: gift_cards', { application: 'shop', only: 'gift_cards' }],
  ['tool command:deploy', { application: 'tool', only: 'deploy' }],
  ['shop v1.0.4 for Gift Cards module', { application: 'shop', version: 'v1.0.4', only: 'Gift Cards' }],
  ['shop v1.0.4 only Gift Cards', { application: 'shop', version: 'v1.0.4', only: 'Gift Cards' }],
  ['Tools for Schools', { application: 'Tools for Schools' }],
  ['Portal v2 v2.0.0', { application: 'Portal v2', version: 'v2.0.0' }],
  ['shop module:OAuth 2.0', { application: 'shop', only: 'OAuth 2.0' }],
  ['Web 2.0 Shop v1.0.0', { application: 'Web 2.0 Shop', version: 'v1.0.0' }],
])('reads %j', (line, expected) => {
  expect(readTarget(wordsOfLine(line), true)).toEqual(expected);
});

it.each([
  ['shop v1.2', /not a version/],
  ['shop v1.2 module:Orders', /not a version/],
  ['shop v1.0.0 v1.1.0', /one version/],
  ['shop v1.0.0 Orders', /cannot follow/],
  ['shop module:', /must follow/],
])('refuses %j', (line, expected) => {
  expect(() => readTarget(wordsOfLine(line), true)).toThrow(expected);
});
