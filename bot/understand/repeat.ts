import type { Lang } from '../../knowledge/schema/fields.js';
import type { Question } from '../question.js';
import type { Context } from './context.js';

const WORKING =
  /^(?:その|計算の)?(?:内訳|計算式|途中式)を?(?:[はも]|見せて|教えて)?(?:ください)?$|^(?:値引き?|補助|支援)が?(?:なかったら|なしだと|なければ)(?:いくら)?$|^(?:show (?:me )?)?(?:the )?(?:working|breakdown)(?: please)?$|^(?:(?:what|how much)(?: would it be| is it)? |and )?without (?:the )?(?:subsidy|discount)$/i;
const TOTAL = /^(?:合計|全部で|トータル)は?(?:いくら)?$|^(?:and )?(?:the )?total$/i;
const LANGUAGE = /^(?:(?<ja>日本語|in japanese)|英語|in english)(?:で|でお願いします|,? please)?$/i;

/** The last question again, when the message only asks to see its answer another way. */
export function repeated(text: string, { calculation, faq }: Context, lang: Lang): Question | undefined {
  const request = text.replace(/[?？。.!！ ]{1,5}$/, '');
  const language = LANGUAGE.exec(request);
  const last = faq ?? calculation;
  if (language && last) return { ...last, lang: language.groups?.ja ? 'ja' : 'en', carried: undefined };
  if (!calculation || faq) return undefined;
  if (WORKING.test(request)) return { ...calculation, lang, view: 'working' };
  return TOTAL.test(request) ? { ...calculation, lang } : undefined;
}
