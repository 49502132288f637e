import type { Lang } from '../../../knowledge/schema/fields.js';
import type { Fact } from '../../answer/facts.js';
import { wordFact } from '../facts.js';
import { isSentence } from '../sentence.js';
import { compared, ending, rates, saving } from './amounts.js';
import { readingSaid, roundSaid } from './calendar.js';
import { changeover } from './changeover.js';
import { cause, history, period, whether } from './status.js';
import { ifRoom, type Speech, type Voice } from './voice.js';

/** A fact as the customer hears it. */
export function factSpeech(fact: Fact, lang: Lang, voice: Voice): Speech {
  const { terms, customer } = voice;
  switch (fact.name) {
    case 'status':
      return whether(fact, fact, voice);
    case 'cause':
      return cause(fact, voice);
    case 'period':
      return period(fact, voice);
    case 'later':
      if (fact.before) return [customer.paused(readingSaid(fact.before.last, voice)), roundSaid(fact.run, voice)];
      return [
        roundSaid(fact.run, voice),
        fact.following ? roundSaid(fact.following, voice) : customer.nothingLater,
        ...ifRoom(fact.run.isOver && customer.seeTheSite),
      ];
    case 'rates':
      return rates(fact, voice);
    case 'saving':
      return saving(fact, voice);
    case 'ending':
      return ending(fact, voice);
    case 'changeover':
      return changeover(fact, voice);
    case 'compared':
      return compared(fact, voice);
    case 'history':
      return history(fact, voice);
    case 'summary':
      return [roundSaid(fact.run, voice)];
    case 'over':
      return [customer.isOver(readingSaid(fact.run.last, voice))];
    case 'levy':
      return fact.spans.map(({ rate, ...span }) =>
        rate
          ? customer.levy(terms.rate(rate, 'low-voltage'), terms.readings(span))
          : customer.levyUnknown(terms.readings(span)),
      );
    case 'taking-part':
      return [fact.names.length > 0 ? customer.takesPart(fact.names.map((name) => name[lang])) : customer.ifTakingPart];
    case 'supplier-text':
      return [];
    default:
      return wordFact(fact, lang)
        .filter(isSentence)
        .map(({ text }) => text);
  }
}
