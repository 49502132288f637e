import type { Lang } from '../../../knowledge/schema/fields.js';
import { type FaqEntry, isFact } from '../../answer/faq.js';
import { factSpeech } from './facts.js';
import { entriesHeard } from './heard.js';
import { aloud, ifRoom, type Speech, type Voice } from './voice.js';

const AFTER_A_SENTENCE = /(?<=。)(?=.)|(?<=[a-z\d]\.) (?=[A-Z])/;

/** A topic's own words for the customer are said as they were written. */
function entrySpeech({ script, hasCustomerWords }: FaqEntry, lang: Lang, voice: Voice): Speech {
  return script
    .flatMap((line) => {
      if (isFact(line)) return aloud(factSpeech(line, lang, voice), voice);
      return hasCustomerWords ? line : voice.customer.spoken(line);
    })
    .filter(Boolean);
}

/** "Does it go on after a move? Must I apply?" The first answer says that it needs no application. */
function withoutRepeats(heard: readonly { entry: FaqEntry; speech: Speech }[]): Speech[] {
  const kept = [...heard];
  for (const one of heard.toReversed()) {
    const others = kept.filter((other) => other !== one).flatMap(({ speech }) => speech);
    const isSaid = others.some(
      (said) => typeof said === 'string' && one.entry.saidBy.some((word) => said.includes(word)),
    );
    if (isSaid) kept.splice(kept.indexOf(one), 1);
  }
  return kept.map(({ speech }) => speech);
}

const inSentences = (speech: Speech): Speech =>
  speech.flatMap((said): Speech => (typeof said === 'string' ? said.split(AFTER_A_SENTENCE) : [said]));

/** One topic is heard whole. Several each get their point across. */
export function faqSpeech(entries: readonly FaqEntry[], lang: Lang, voice: Voice): Speech {
  const heard = entriesHeard(entries).map((entry) => ({ entry, speech: entrySpeech(entry, lang, voice) }));
  const told = withoutRepeats(heard);
  if (told.length === 1) return told.flat();
  return told.map(inSentences).flatMap(([point, ...rest]) => [point, ...ifRoom(...rest)]);
}

/** Beside a sum, a topic has one sentence. */
export function asideSpeech(entries: readonly FaqEntry[], lang: Lang, voice: Voice): Speech {
  return entries.map((entry) => inSentences(entrySpeech(entry, lang, voice))[0]);
}
