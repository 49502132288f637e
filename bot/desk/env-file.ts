import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'dotenv';
import { decodeText } from '../../knowledge/files/decode.js';

/** A line, with the lines after it if a quoted value runs on. */
const ENTRY = /^[^#=\n]*=[ \t]*(["'`])(?:\\.|(?!\1)[^\\])*\1[^\n]*|[^\n]+/gms;
const NO_SETTING = /^\s*(?:#|$)/;

function textOf(path: string): string {
  try {
    const text = decodeText(readFileSync(path));
    if (text === undefined) throw new Error('it is not UTF-8, UTF-16 or Shift_JIS text. Save it as UTF-8');
    return text;
  } catch (error) {
    throw new Error(`cannot read ${path}: ${(error as Error).message}`);
  }
}

/**
 * The file's settings, or none if there is no file. dotenv would skip what it cannot read, and a lost supplier means
 * another supplier's figures, so it is given one entry at a time. An error quotes no line: it may hold a secret.
 */
export function readEnvFile(path: string): Record<string, string> {
  const text = existsSync(path) ? textOf(path) : '';
  const settings: Record<string, string> = {};
  for (const { 0: entry, index } of text.matchAll(ENTRY)) {
    if (NO_SETTING.test(entry)) continue;
    const [setting, another] = Object.entries(parse(entry));
    if (!setting || another) {
      const line = text.slice(0, index).split('\n').length;
      throw new Error(`cannot read ${path}: line ${line} is not NAME=value, in half-width letters, nor a # comment`);
    }
    settings[setting[0]] = setting[1];
  }
  return settings;
}
