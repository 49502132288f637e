import { createRequire } from 'node:module';
import type { Document, ErrorCode } from 'yaml';
import { DataError } from '../data-error.js';
import { isoDate } from '../schema/fields.js';

/** Without what input methods and pasting leave behind: full-width digits and indents, hard spaces, and split voicing marks. */
export function asStored(text: string): string {
  return text
    .replaceAll('\u00a0', ' ')
    .replace(/.[\u3099\u309a]/g, (kana) => kana.normalize())
    .replace(/[－＋]?[０-９][０-９．，－／]*/g, (number) => number.normalize('NFKC'))
    .replace(/^[ \u3000]+/gm, (indent) => indent.replaceAll('\u3000', '  '))
    .replace(/^( *[\w-]+)(?:：[ \u3000]?|:\u3000)/gm, '$1: ');
}

/** Loaded at need: the bundled files come already parsed. */
export const yamlLibrary = (): typeof import('yaml') => createRequire(import.meta.url)('yaml');

/** Gives each month one spelling, and refuses a key written twice. The library's own check takes quadratic time. */
function settleKeys(file: string, document: Document): void {
  const { visit, isScalar } = yamlLibrary();
  visit(document, {
    Map: (_, { items }) => {
      const seen = new Set<string>();
      for (const { key } of items) {
        if (isScalar(key)) key.value = isoDate(String(key.value));
        const name = String(key);
        if (seen.has(name)) throw new DataError(file, { en: 'is written twice', ja: '2回書かれています' }, name);
        seen.add(name);
      }
    },
  });
}

const SYNTAX: Partial<Record<ErrorCode, string>> = {
  TAB_AS_INDENT: '字下げにタブは使えません。空白を使ってください',
  BAD_INDENT: '字下げがそろっていないか、かっこが閉じていません',
  BLOCK_AS_IMPLICIT_KEY: '字下げがそろっていないか、値の中に「: 」があります',
  MISSING_CHAR: '引用符、かっこ、カンマ、コロンのどれかが足りません',
};

/** Nesting past this is no knowledge file, and would only exhaust the parser's stack. */
const TOO_DEEP = /(?:[[{]\s{0,8}|[-?] ){40}/;

/** Every scalar stays text, so that no amount passes through a float. */
export function parseYaml(file: string, text: string): Document {
  if (TOO_DEEP.test(text)) throw new DataError(file, { en: 'is nested too deeply', ja: '入れ子が深すぎます' });
  const { LineCounter, parseDocument } = yamlLibrary();
  const lineCounter = new LineCounter();
  const options = {
    schema: 'failsafe',
    logLevel: 'silent',
    uniqueKeys: false,
    prettyErrors: false,
    lineCounter,
  } as const;
  const document = parseDocument(asStored(text), options);
  const [error] = document.errors;
  if (error) {
    const { line } = lineCounter.linePos(error.pos[0]);
    throw new DataError(file, {
      en: `line ${line}: ${error.message}`,
      ja: `${line}行目: ${SYNTAX[error.code] ?? 'YAMLの書き方が正しくありません'}`,
    });
  }
  settleKeys(file, document);
  return document;
}

export function readYaml(file: string, text: string): unknown {
  const document = parseYaml(file, text);
  try {
    return document.toJS();
  } catch (error) {
    throw new DataError(file, { en: (error as Error).message, ja: '* で始まる参照を解決できません' });
  }
}
