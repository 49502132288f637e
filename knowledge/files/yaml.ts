import { type Document, parseDocument } from 'yaml';
import { DataError } from '../data-error.js';

/** What an input method leaves behind: full-width digits with their punctuation, and full-width indents. */
function halfWidth(text: string): string {
  return text
    .replace(/[－＋]?[０-９][０-９．，－／]*/g, (number) => number.normalize('NFKC'))
    .replace(/^[ \u3000]+/gm, (indent) => indent.replaceAll('\u3000', '  '))
    .replace(/^( *[\w-]+)(?:：[ \u3000]?|:\u3000)/gm, '$1: ');
}

/** Every scalar stays text, so that no amount passes through a float. */
export function parseYaml(file: string, text: string): Document {
  const document = parseDocument(halfWidth(text), { schema: 'failsafe', logLevel: 'silent' });
  const [error] = document.errors;
  if (error) throw new DataError(file, error.message.split(/:?\n/)[0] ?? error.code);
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
