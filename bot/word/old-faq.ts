import { monthOfDay } from '../../core/month.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { OldFaq } from '../plan/faq.js';
import { wordEntries } from './faq.js';
import type { Part } from './reply.js';
import { asideSpeech, faqSpeech } from './speech/faq.js';
import { WORDING } from './wording.js';

export function oldFaqParts({ entries, situation }: OldFaq, lang: Lang): Part[] {
  return wordEntries(entries, lang, situation).filter(({ type }) => type !== 'note');
}

export function oldFaqSpeech({ entries, isAside, situation }: OldFaq, lang: Lang): string {
  const voice = { ...WORDING[lang], thisMonth: monthOfDay(situation.today) };
  const { customer } = voice;
  const sentences = (isAside ? asideSpeech : faqSpeech)(entries, lang, voice)
    .flatMap((said) => said || [])
    .map((said) => (typeof said === 'string' ? { text: said, isKept: true } : { text: said.ifRoom, isKept: false }))
    .sort((one, other) => Number(one.text === customer.seeTheSite) - Number(other.text === customer.seeTheSite));
  const whole = (): string =>
    customer.joined([...new Set(sentences.flatMap(({ text, isKept }) => (isKept ? text : [])))]);
  for (const sentence of sentences.filter(({ isKept }) => !isKept)) {
    sentence.isKept = true;
    sentence.isKept = whole().length <= customer.breath.longer;
  }
  return whole();
}
