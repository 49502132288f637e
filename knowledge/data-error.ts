import type { Bilingual, Lang } from './schema/fields.js';

/** Bad data, told by its file, its field and the cause. Its `message` is the English. */
export class DataError extends Error {
  override readonly name = 'DataError';
  readonly messages: Bilingual;

  constructor(file: string, cause: Bilingual, field?: string) {
    const told = (lang: Lang): string => [file, field, cause[lang]].filter(Boolean).join(': ');
    super(told('en'));
    this.messages = { ja: told('ja'), en: this.message };
  }
}

/** Any other error has only its own words. */
export function describeError(error: unknown, lang: Lang): string {
  return error instanceof DataError ? error.messages[lang] : (error as Error).message;
}
