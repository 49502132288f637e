import type { Lang } from '../../../knowledge/schema/fields.js';

/** Words that Japanese clerks type in Latin letters too. */
const NEUTRAL = /^(kwh?|mwh|lpg?|lng|help|faq|calc|ok|ng|sms|url|ppa|ev|led|vs)$/i;

/** Undefined for text that is only figures. */
export function languageOf(text: string): Lang | undefined {
  const japanese = text.match(/[ぁ-ヶ一-龠ｦ-ﾟ]/g)?.length ?? 0;
  const english = text.match(/[a-z]{2,}/gi)?.filter((word) => !NEUTRAL.test(word)).length ?? 0;
  if (japanese === 0) return english > 0 ? 'en' : undefined;
  // An English question may quote a Japanese term, but has few of the hiragana that make a sentence.
  const hiragana = text.match(/[ぁ-ゖ]/g)?.length ?? 0;
  return english >= 3 && english > hiragana && english * 3 > japanese ? 'en' : 'ja';
}
