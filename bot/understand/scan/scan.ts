import type { Knowledge } from '../../../knowledge/knowledge.js';
import { InvalidInput } from '../invalid.js';
import { dateAt } from './dates.js';
import { formalNames } from './formal-names.js';
import { withIssuer } from './issuer.js';
import { wordAt } from './lexicon.js';
import { NO_NUMBER, normalise } from './normalise.js';
import { codeAt, numberAt } from './numbers.js';
import { withTablesUnfolded } from './tables.js';
import { type Clause, type Found, is, type Meaning, type Scan, type Tag, type Token } from './token.js';
import { isLatin } from './trie.js';
import { withUnknownNames } from './unknown-names.js';

const MAY_START_A_NUMBER = /[-+▲△¥\\]|マイナス|minus|negative|jpy/y;
const UNKNOWN_CONTENT = /[a-z]+|[^\P{L}ぁ-ゖー]/uy;
const NO_FIGURE = new RegExp(`${NO_NUMBER} ?(?:㎥|kw|円|月)`);
const TEXT: Meaning = { kind: 'text' };
const NO_TAGS: readonly Tag[] = [];
const CONTENT: readonly Tag[] = ['content'];
const FILLER: readonly Tag[] = ['filler'];

function knownAt(text: string, at: number, knowledge: Knowledge): Found | undefined {
  const code = text.charCodeAt(at);
  if (code >= 0x30 && code <= 0x39) {
    const word = wordAt(text, at, knowledge);
    return word ?? codeAt(text, at) ?? dateAt(text, at, true) ?? numberAt(text, at);
  }
  MAY_START_A_NUMBER.lastIndex = at;
  const signed = MAY_START_A_NUMBER.test(text) && !dateAt(text, at + 1, true) ? numberAt(text, at) : undefined;
  return signed ?? dateAt(text, at, false) ?? wordAt(text, at, knowledge);
}

/** Unknown hiragana is taken for grammar, which is how dialect and polite endings pass. */
function unknownAt(text: string, at: number): Found {
  UNKNOWN_CONTENT.lastIndex = at;
  if (UNKNOWN_CONTENT.test(text)) return { meaning: TEXT, end: UNKNOWN_CONTENT.lastIndex, tags: CONTENT };
  return { meaning: TEXT, end: at + ((text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1), tags: FILLER };
}

/** Finds the clauses, numbers, dates and words of a message, in one pass. No later step looks at characters. */
export function scan(message: string, knowledge: Knowledge): Scan {
  const text = withTablesUnfolded(normalise(message));
  // Only A to Z, because other letters can change their length with their case.
  const lower = text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  if (NO_FIGURE.test(lower)) throw new InvalidInput('bad-number');

  const names = formalNames(text, lower, knowledge);
  const tokens: Token[] = [];
  const said = new Set<Tag>();
  let clause: Clause = { tags: new Set(), sentence: { tags: new Set() } };
  let isSpaced = false;
  for (let start = 0; start < lower.length; ) {
    if (' \t|'.includes(lower.charAt(start))) {
      [start, isSpaced] = [start + 1, true];
      continue;
    }
    const {
      meaning,
      end,
      tags = NO_TAGS,
    } = names?.get(start) ?? knownAt(lower, start, knowledge) ?? unknownAt(lower, start);
    const last = tokens.at(-1);
    if (meaning.kind === 'text' && last?.kind === 'text' && !isSpaced && last.tags[0] === tags[0]) last.end = end;
    else
      tokens.push(
        Object.assign(
          { kind: meaning.kind, start, end, clause, isSpaced, isLatin: isLatin(lower.charCodeAt(start)), tags },
          meaning,
        ),
      );

    for (const tag of tags) {
      said.add(tag);
      clause.tags.add(tag);
      clause.sentence.tags.add(tag);
    }
    if (is({ tags }, 'stop')) clause = { tags: new Set(), sentence: { tags: new Set() } };
    else if (is({ tags }, 'comma', 'newline', 'ending')) clause = { tags: new Set(), sentence: clause.sentence };
    [start, isSpaced] = [end, false];
  }
  return { text, tokens: withIssuer(text, withUnknownNames(text, tokens)), tags: said };
}
