import { fuelOf } from '../../core/energy.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { Calculation, Question, QuestionOf } from '../question.js';
import { DATED_TOPICS } from './faq.js';

/** What a conversation remembers of itself. */
export interface Context {
  lang: Lang;
  calculation?: Calculation;
  /** The latest question, if it was one that a month, an energy or a supplier narrows. */
  faq?: QuestionOf<'faq'>;
}

const NARROWED_TOPICS = [...DATED_TOPICS, 'renewable-levy', 'contact', 'how-to-check'];

/** A question on a month's rates invites the usage, and so stands as a calculation that lacks it. */
function awaitingUsage({ lang, scope: { months, energies, supplier } }: QuestionOf<'faq'>): Calculation {
  const energy = new Set(energies.map(fuelOf)).size === 1 ? energies[0] : undefined;
  return { kind: 'calculation', lang, items: months.map((month) => ({ month, energy, supplier })), terms: {} };
}

export function remember(earlier: Context | undefined, question: Question): Context {
  const { lang } = question;
  const context = question.startsAfresh ? undefined : earlier;
  if (question.kind === 'calculation') return { lang, calculation: question };
  if (question.kind === 'emergency') return { lang };
  if (question.kind !== 'faq') return { lang, calculation: context?.calculation };
  const isAmong = (ids: readonly string[]): boolean => question.topics.some(({ id }) => ids.includes(id));
  const invitesUsage = isAmong(DATED_TOPICS) && question.scope.months.length > 0;
  return {
    lang,
    calculation: invitesUsage ? awaitingUsage(question) : context?.calculation,
    faq: isAmong(NARROWED_TOPICS) ? question : undefined,
  };
}
