import type { Energy } from '../../core/energy.js';
import { follows, isLeftOutOfRange, type Mention, type Scan, textAfter, textBefore } from './mention.js';

const DENIED_AFTER =
  /^ ?(?:分|の(?:ほう|方|契約)|契約)?(?:(?:で[はも]?|じゃ|や)(?:なく|無く|ありません(?!か)|ない(?!の[?か]|の$|か|ですか|\?))|以外|ちゃう|と違って)/;
const DENIED_BEFORE = /(?:\bnot|n't|instead of|rather than) (?:(?:in|for|on|the|a|use|using|have) ){0,2}$/i;
const ADJACENT = /^[ の分]{0,2}$/;

/** What "not X" leaves, when the message names nothing in its place. */
const OPPOSITE: Partial<Record<Energy, Energy>> = {
  gas: 'lp-gas',
  'lp-gas': 'gas',
  'high-voltage': 'low-voltage',
  'low-voltage': 'high-voltage',
};

const family = ({ kind }: Mention): string => kind.replace('relative-', '');

/** The mentions that stand together with the one at `index`, going backward or forward. */
function phraseAt(scan: Scan, index: number, step: 1 | -1): Mention[] {
  const phrase = scan.mentions.slice(index, index + 1);
  for (let at = index; phrase.length < 3; at += step) {
    const [here, next] = [scan.mentions[at], scan.mentions[at + step]];
    if (!here || !next || !(step > 0 ? follows(scan, here, next, ADJACENT) : follows(scan, next, here, ADJACENT))) {
      break;
    }
    phrase.push(next);
  }
  return phrase;
}

function withoutReplacement(mention: Mention): Mention | undefined {
  if (mention.kind === 'basis') return { ...mention, basis: mention.basis === 'usage' ? 'reading' : 'usage' };
  if (mention.kind === 'terms') {
    return { ...mention, terms: Object.fromEntries(Object.keys(mention.terms).map((key) => [key, undefined])) };
  }
  if (mention.kind === 'supplier') return { ...mention, id: 'other' };
  const energy = mention.kind === 'energy' && mention.energy && OPPOSITE[mention.energy];
  return energy ? { ...mention, energy } : undefined;
}

/** In "2025年9月検針分ではなく8月", only what is said again goes: the year and the kind of month stay. */
export function withoutDenied(scan: Scan): Scan {
  if (!/な[くい]|無く|ありません|以外|ちゃう|違って|not|n't|instead|rather/i.test(scan.text)) return scan;
  const mentions = new Map(scan.mentions.map((mention): [Mention, Mention | undefined] => [mention, mention]));
  scan.mentions.forEach((mention, index) => {
    const isDeniedAfter = DENIED_AFTER.test(textAfter(scan, mention)) && !isLeftOutOfRange(scan, mention);
    if (!isDeniedAfter && !DENIED_BEFORE.test(textBefore(scan, mention))) return;
    const phrase = phraseAt(scan, index, isDeniedAfter ? -1 : 1);
    const others = scan.mentions.slice(isDeniedAfter ? index + 1 : Math.max(0, index - 6), index + 7);
    const replacements = new Set(others.filter((other) => !phrase.includes(other)).map(family));
    const replaced = phrase.filter((part) => replacements.has(family(part)));
    for (const part of replaced) mentions.set(part, undefined);
    if (replaced.length === 0) mentions.set(mention, withoutReplacement(mention));
  });
  return { ...scan, mentions: [...mentions.values()].filter((mention) => mention !== undefined) };
}
