import { monthOfDay } from '../../../core/month.js';
import { WARNS_OF_FRAUD } from '../../../knowledge/search/parts.js';
import type { Answer } from '../../answer/answer.js';
import type { WorkedAnswer } from '../../answer/calculate.js';
import type { Situation } from '../../situation.js';
import { WORDING } from '../wording.js';
import { clarifySpeech } from './clarify.js';
import { asideSpeech, faqSpeech } from './faq.js';
import { figuresSpeech } from './figures.js';
import { asidesHeard } from './heard.js';
import { aloud, type Speech, type Voice } from './voice.js';

/** The caller hears a figure and the month that it is for, rather than a question. */
function likelySpeech(likely: WorkedAnswer, situation: Situation, voice: Voice): Speech {
  const isThisMonths = likely.lines.every(({ account }) => account.readingMonth === voice.thisMonth);
  return [isThisMonths && voice.customer.takenAsThisMonth, ...speechOf(likely, situation, voice)];
}

function speechOf(answer: Answer, situation: Situation, voice: Voice): Speech {
  const { customer } = voice;
  const { lang } = answer.question;
  switch (answer.kind) {
    case 'discount':
    case 'bill-check':
    case 'comparison': {
      const also = asidesHeard(answer, voice);
      const said = [aloud(figuresSpeech({ ...answer, also }, situation, voice), voice), asideSpeech(also, lang, voice)];
      // A yes to "do we qualify?" comes before the amount.
      return (also[0]?.id === 'eligibility' ? said.reverse() : said).flat();
    }
    case 'clarify':
      if (answer.likely) return likelySpeech(answer.likely, situation, voice);
      return [...asideSpeech(answer.also, lang, voice), ...aloud(clarifySpeech(answer, voice), voice)];
    case 'faq':
      return faqSpeech(answer.entries, lang, voice);
    case 'suggest':
      return [customer.askForMore];
    case 'invalid':
      return [customer.askAgain];
    case 'out-of-scope':
      return [customer.outside(answer.question.nearMiss)];
    case 'emergency':
      return [customer.emergency];
    case 'help':
      return [];
  }
}

/** Nothing goes before a warning, or before a topic's own apology. */
function withApology(words: string, answer: Answer, { customer }: Voice): string {
  const isWarning = answer.kind === 'emergency' || (answer.kind === 'faq' && answer.entries[0]?.id === WARNS_OF_FRAUD);
  if (!words || !answer.question.isUpset || isWarning || customer.opensWithApology.test(words)) return words;
  return customer.joined([customer.apology, words.replace(customer.lesserOpening, '')]);
}

/** A few polite sentences to read aloud or paste into a mail. No sentence is said twice. */
export function customerReply(answer: Answer, situation: Situation): string | undefined {
  const voice = { ...WORDING[answer.question.lang], thisMonth: monthOfDay(situation.today) };
  const { customer } = voice;
  const sentences = [...speechOf(answer, situation, voice), answer.question.isPartial && customer.partlyOutside]
    .flatMap((said) => said || [])
    .map((said) => (typeof said === 'string' ? { text: said, isKept: true } : { text: said.ifRoom, isKept: false }))
    // Where to look next closes the speech, wherever it came up.
    .sort((one, other) => Number(one.text === customer.seeTheSite) - Number(other.text === customer.seeTheSite));
  const whole = (): string => {
    const kept = sentences.filter(({ isKept }) => isKept).map(({ text }) => text);
    return customer.joined([...new Set(kept)]);
  };
  const isOneMonth = 'lines' in answer && new Set(answer.lines.map(({ account }) => account.readingMonth)).size === 1;
  const breath = customer.breath[isOneMonth ? 'oneMonth' : 'longer'];
  for (const sentence of sentences.filter(({ isKept }) => !isKept)) {
    sentence.isKept = true;
    sentence.isKept = withApology(whole(), answer, voice).length <= breath;
  }
  return withApology(whole(), answer, voice) || undefined;
}
