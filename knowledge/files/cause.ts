import type * as z from 'zod';
import type { Bilingual } from '../schema/fields.js';

export const MISSING: Bilingual = { en: 'is missing', ja: 'ありません（必須です）' };
const INVALID: Bilingual = { en: 'is not valid', ja: '書き方が正しくありません' };

const SHAPES: Record<string, Bilingual> = {
  string: { en: 'must be a single value', ja: '値を1つだけ書いてください' },
  array: { en: 'must be a list such as [a, b]', ja: '[a, b] のようなリストで書いてください' },
};
const FIELDS: Bilingual = { en: 'must hold fields, each as name: value', ja: '「項目名: 値」の形で書いてください' };

/** What a schema found wrong, in words for the supervisor who wrote the file. */
export function causeOf(issue: z.core.$ZodIssue | undefined): Bilingual {
  if (issue && issue.input === undefined && issue.code !== 'custom') return MISSING;
  switch (issue?.code) {
    case 'custom':
      return { en: issue.message, ja: issue.params?.ja ?? issue.message };
    case 'invalid_key':
      return causeOf(issue.issues[0]);
    case 'unrecognized_keys': {
      const keys = issue.keys.join(', ');
      return { en: `has no field called ${keys}`, ja: `${keys} という項目はありません` };
    }
    case 'invalid_type':
      return SHAPES[issue.expected] ?? FIELDS;
    case 'invalid_value': {
      const values = issue.values.join(', ');
      return { en: `must be one of ${values}`, ja: `${values} のどれかにしてください` };
    }
    case 'too_small':
      return { en: 'must not be empty', ja: '空にはできません' };
    case 'too_big':
      return { en: `is too long (at most ${issue.maximum})`, ja: `長すぎます（上限 ${issue.maximum}）` };
    default:
      return INVALID;
  }
}
