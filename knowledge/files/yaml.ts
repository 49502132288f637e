import { createRequire } from 'node:module';
import type { Document } from 'yaml';
import { DataError } from '../data-error.js';

/** What an input method leaves behind: full-width digits with their punctuation, and full-width indents. */
function halfWidth(text: string): string {
  return text
    .replace(/[－＋]?[０-９][０-９．，－／]*/g, (number) => number.normalize('NFKC'))
    .replace(/^[ \u3000]+/gm, (indent) => indent.replaceAll('\u3000', '  '))
    .replace(/^( *[\w-]+)(?:：[ \u3000]?|:\u3000)/gm, '$1: ');
}

/** Loaded at need: the bundled files come already parsed. */
const library = (): typeof import('yaml') => createRequire(import.meta.url)('yaml');

/** The library's own check takes time that grows with the square of a mapping's size. */
function assertUniqueKeys(file: string, document: Document): void {
  library().visit(document, {
    Map: (_, { items }) => {
      const seen = new Set<string>();
      for (const key of items.map((pair) => String(pair.key))) {
        if (seen.has(key)) throw new DataError(file, 'is written twice', key);
        seen.add(key);
      }
    },
  });
}

/** Nesting past this is no knowledge file, and would only exhaust the parser's stack. */
const TOO_DEEP = /(?:[[{]\s{0,8}|[-?] ){40}/;

/** Every scalar stays text, so that no amount passes through a float. */
export function parseYaml(file: string, text: string): Document {
  if (TOO_DEEP.test(text)) throw new DataError(file, 'is nested too deeply');
  const { LineCounter, parseDocument } = library();
  const lineCounter = new LineCounter();
  const options = {
    schema: 'failsafe',
    logLevel: 'silent',
    uniqueKeys: false,
    prettyErrors: false,
    lineCounter,
  } as const;
  const document = parseDocument(halfWidth(text), options);
  const [error] = document.errors;
  if (error) throw new DataError(file, error.message, `line ${lineCounter.linePos(error.pos[0]).line}`);
  assertUniqueKeys(file, document);
  return document;
}

export function readYaml(file: string, text: string): unknown {
  const document = parseYaml(file, text);
  try {
    return document.toJS();
  } catch (error) {
    throw new DataError(file, (error as Error).message);
  }
}
