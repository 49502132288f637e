import { randomUUID } from 'node:crypto';
import { brotliCompressSync, brotliDecompressSync, constants, inflateRawSync } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import { type Action, actionSchema } from './action.js';
import { topicsAsAnswers } from './topic-buttons.js';

// A value is `format:body`. Old messages keep their buttons, so every format stays readable.
//   1   JSON                                         1z  the same, deflated, in base64
//   2   JSON with each of WORDS as its capitals      2z  the same, in Brotli and base64
//   2m  the id of a value that is kept on the server
//   3, 3z, 3m  as 2, but a question names its answers where it named topics and their cases

/** A word's place is its code, A to Z and then AA to ZZ: add words at the end only. */
const WORDS = `do ask question kind calculation lang ja en items month basis reading energy gas usage terms view
  customer faq topics id scope months energies rate share working unstated yearAssumed low-voltage high-voltage
  supplier billed disliked site asks discount check help page ready startsAfresh out-of-scope billing carried isRunnerUp
  asked isOpen nearest letter easy`.split(/\s+/);

const codeAt = (index: number): string => String.fromCharCode(65 + (index % 26)).repeat(1 + Math.floor(index / 26));
const CODE_OF = new Map(WORDS.map((word, index) => [word, codeAt(index)]));
const WORD_OF = new Map(WORDS.map((word, index) => [codeAt(index), `"${word}"`]));

function shortened(value: unknown): string {
  if (typeof value === 'string') return CODE_OF.get(value) ?? JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(shortened).join()}]`;
  let fields = '';
  for (const key in value) {
    const field: unknown = value[key as keyof typeof value];
    if (field !== undefined) fields += `${fields && ','}${shortened(key)}:${shortened(field)}`;
  }
  return `{${fields}}`;
}

const expanded = (short: string): string =>
  short.replace(/"(?:[^"\\]|\\.)*"|[A-Z]+/g, (token) => WORD_OF.get(token) ?? token);

const PACK_FROM = 700;
const LONGEST_VALUE = 2000;
const PACKING = { params: { [constants.BROTLI_PARAM_QUALITY]: 5, [constants.BROTLI_PARAM_LGWIN]: 16 } };
const UNPACKING = { maxOutputLength: 200_000 };

/** Only a hundred or more sites with unlike names come to this. */
const tooLongToTravel = new LRUCache<string, string>({ max: 200 });

/** Where such a value outlasts a restart, as JSON. */
export interface LongValues {
  put: (id: string, action: Action) => void;
  get: (id: string) => string | undefined;
}

let stored: LongValues | undefined;

export function keepLongValuesIn(values: LongValues): void {
  tooLongToTravel.clear();
  stored = values;
}

export function encodeAction(action: Action): string {
  const short = shortened(action);
  if (short.length < PACK_FROM) return `3:${short}`;
  const packed = `3z:${brotliCompressSync(short, PACKING).toString('base64')}`;
  if (packed.length <= LONGEST_VALUE) return packed;
  const id = randomUUID();
  tooLongToTravel.set(id, short);
  // It is stored masked, which would alter a change to the knowledge, or the sites on a statement.
  const mustStayWhole = 'proposal' in action || (action.do === 'form' && action.form === 'statement');
  if (!mustStayWhole) stored?.put(id, action);
  return `3m:${id}`;
}

const JSON_IN: Record<string, (body: string) => string> = {
  '1': (body) => body,
  '1z': (body) => inflateRawSync(Buffer.from(body, 'base64'), UNPACKING).toString(),
  '2': expanded,
  '2z': (body) => expanded(brotliDecompressSync(Buffer.from(body, 'base64'), UNPACKING).toString()),
  '2m': (id) => expanded(tooLongToTravel.get(id) ?? stored?.get(id) ?? ''),
};

/** Undefined for any value that this bot did not make. */
export function decodeAction(value = ''): Action | undefined {
  const colon = value.indexOf(':');
  const format = value.slice(0, colon);
  try {
    const json = JSON_IN[format.replace('3', '2')]?.(value.slice(colon + 1)) ?? '';
    return actionSchema.parse(JSON.parse(json, format.startsWith('3') ? undefined : topicsAsAnswers));
  } catch {
    return undefined;
  }
}
