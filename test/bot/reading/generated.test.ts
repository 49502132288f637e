import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { conversation, gistOf, sites, slip, story } from '../../support/messages.js';
import { gist, talk } from '../../support/talk.js';

const holds = <Value>(built: fc.Arbitrary<Value>, numRuns: number, check: (value: Value) => void) =>
  fc.assert(
    fc.property(built, (value) => void check(value)),
    { numRuns },
  );

test('a story gives its one bill back, whatever else it tells', () =>
  holds(story, 2000, ({ text, facts }) => {
    const answer = talk(text);
    expect(gist(answer)).toBe(gistOf(facts));
    expect(answer).toMatchObject({ kind: 'discount', lines: [{ supplier: 'osaka-gas' }] });
  }));

test('a slip gives its own month and usage back, in any order and layout', () =>
  holds(slip, 1000, ({ text, facts }) => expect(gist(talk(text))).toBe(gistOf(facts))));

test('sites come back in order, each with its name', () =>
  holds(sites, 400, ({ text, facts, names }) => {
    const answer = talk(text);
    expect(gist(answer)).toBe(gistOf(facts));
    expect(answer.lines?.map(({ site }) => site)).toEqual(names);
  }));

test('a conversation ends at the bill that its edits lead to', () =>
  holds(conversation, 500, ({ texts, facts }) => expect(gist(talk(...texts))).toBe(gistOf(facts))));

test('a new customer is answered as if nobody had called before', () =>
  holds(
    fc.tuple(conversation, story, fc.constantFrom('次のお客様', 'お客様変わります', 'next customer')),
    200,
    ([{ texts }, { text }, next]) => {
      expect(talk(...texts, next, text)).toEqual(talk(text));
      expect(gist(talk(...texts, next, '30㎥'))).toBe('clarify month');
    },
  ));

test('a leak is never lost among other words', () =>
  holds(
    fc.tuple(
      fc.oneof(story, slip),
      fc.constantFrom(
        'いまガスのにおいがするそうです。',
        'ガス漏れではないかと心配されています。',
        'She can smell gas.',
      ),
      fc.boolean(),
    ),
    300,
    ([{ text }, report, isFirst]) => expect(talk(isFirst ? report + text : `${text} ${report}`).kind).toBe('emergency'),
  ));
