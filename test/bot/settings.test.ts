import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readEnvFile } from '../../bot/desk/env-file.js';
import { deskSettings, unknownSettingsWarning } from '../../bot/desk/settings.js';
import { SAVED_AS } from '../support/encodings.js';
import { folderWith } from '../support/folders.js';

const read = (content: string | Uint8Array) => readEnvFile(join(folderWith({ '.env': content }), '.env'));
const TOHO = 'NEBIKI_SUPPLIER=toho-gas';

describe('.env', () => {
  test.each([
    `A=1\n   \n${TOHO}`,
    `A=1\n\t\n\u3000\n${TOHO}\n`,
    `A= \n${TOHO}`,
    `A=\n  # it's a comment\n${TOHO}\n# and it's another`,
    `KEY="one\nB=two\nthree"\n${TOHO}`,
    `A="C:\\data\\"\n${TOHO}`,
    'export NEBIKI_SUPPLIER = "toho-gas" # ours',
  ])('keeps the supplier in %j', (text) => {
    expect(read(text).NEBIKI_SUPPLIER).toBe('toho-gas');
  });

  test.each(Object.entries(SAVED_AS))('is read in %s', (_, save) => {
    expect(read(save(`# 東邦ガスの窓口\n${TOHO}\n`))).toEqual({ NEBIKI_SUPPLIER: 'toho-gas' });
  });

  test.each([
    'NEBIKI_SUPPLIER＝toho-gas',
    'NEBIKI_SUPPLIER toho-gas',
    'set NEBIKI_SUPPLIER=toho-gas',
    'xoxb-secret',
    `B="open\n${TOHO}\nC="shut"`,
  ])('is refused by its line number at %j', (line) => {
    expect(() => read(`A=1\n\n${line}\nZ=1`)).toThrow(/\.env: line 3 is not NAME=value[^=]*$/);
  });

  test('is refused if it is no text, or no file', () => {
    expect(() => read(Buffer.from([...Buffer.from(`${TOHO}\n# `), 0x89, 0x01, 0xff, 0x0a]))).toThrow(
      'Save it as UTF-8',
    );
    expect(() => readEnvFile(folderWith())).toThrow(/cannot read .*EISDIR/);
  });
});

test('an unknown setting is named, and its value is not', () => {
  const warning = unknownSettingsWarning({ NEBIKI_SUPLIER: 'x-1', nebiki_admins: 'x-2', NEBIKI_TODAY: '', PATH: '' });
  expect(warning).toMatch(/^unknown setting NEBIKI_SUPLIER, nebiki_admins .*NEBIKI_SUPPLIER/);
  expect(warning).not.toContain('x-');
});

test('the example holds only known settings', () => {
  const everyLineOn = readFileSync('.env.example', 'utf8').replace(/^# (?=\w+=)/gm, '');
  expect(unknownSettingsWarning(read(everyLineOn))).toBeUndefined();
});

test('the record is kept for 90 days, or for a stated number', () => {
  expect([{}, { NEBIKI_RECORD_DAYS: '365' }].map((set) => deskSettings(set).recordDays)).toEqual([90, 365]);
  for (const NEBIKI_RECORD_DAYS of ['0', '90日', '1.5']) {
    expect(() => deskSettings({ NEBIKI_RECORD_DAYS })).toThrow('NEBIKI_RECORD_DAYS must be a number of days');
  }
});
