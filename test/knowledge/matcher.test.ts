import { expect, test } from 'vitest';
import { ranked, trainMatcher } from '../../knowledge/search/matcher.js';

const featuresOf = (text: string) => new Map(text.split(' ').map((word) => [word, 1]));

const PHRASINGS = Object.entries({
  start: ['when start', 'when begin', 'start month', 'which month first'],
  end: ['when end', 'until when', 'last month', 'which month end'],
  apply: ['must apply', 'apply when', 'form needed'],
}).flatMap(([id, texts]) => texts.map((text) => ({ id, topic: id, text, features: featuresOf(text) })));

test('where a phrasing stands among the others changes no score', () => {
  const scoresAfter = (phrasings: typeof PHRASINGS) =>
    ranked(trainMatcher(phrasings), featuresOf('when month end')).map(({ id, score }) => [id, score.toFixed(4)]);
  expect(scoresAfter(PHRASINGS)[0]?.[0]).toBe('end');
  expect(scoresAfter(PHRASINGS.toReversed())).toEqual(scoresAfter(PHRASINGS));
});
