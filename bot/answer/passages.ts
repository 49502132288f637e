import { monthOfDay } from '../../core/month.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { factNamed, type Topic } from '../../knowledge/schema/topic.js';
import { type AskedMonth, reading, readingMonthFor, type Scope } from '../question.js';
import type { Situation } from '../situation.js';
import { ratesIn } from './months.js';

// Which lines of a topic are shown and which are heard, before their facts are filled in.

type Passage = Pick<Topic, 'answer' | 'customer'>;

const IF_DISCOUNTED = '{if-discounted}';

/** Whether the question is about a bill with no discount: so it is, too, if the only one that has it is yet to come. */
function lacksADiscount(scope: Scope, situation: Situation): boolean {
  const covered = scope.months.filter((month) => ratesIn(month, scope, situation).status === 'subsidised');
  const isToCome = (month: AskedMonth): boolean => readingMonthFor(month) > monthOfDay(situation.today);
  const lacking = scope.months.filter((month) => !covered.includes(month));
  return lacking.length > 0 && (covered.length === 0 || (covered.every(isToCome) && !lacking.every(isToCome)));
}

/** Where there is no discount, the summary replaces the lines that would explain one. */
export function linesShown(lines: readonly string[], scope: Scope, situation: Situation): readonly string[] {
  const cut = lines.indexOf(IF_DISCOUNTED);
  return cut >= 0 && lacksADiscount(scope, situation) ? [...lines.slice(0, cut), '{summary}'] : lines;
}

/** A special case speaks for its topic. */
export function passageHeard(topic: Topic, { answer, customer }: Partial<Passage> = {}): Passage {
  return answer || customer ? { answer: answer ?? topic.answer, customer } : topic;
}

/** Words for the customer that name no fact replace the answer from its first written line on, except for the month. */
function scriptOf({ answer, customer }: Passage, lang: Lang): readonly string[] {
  const own = customer?.[lang].split('\n').flatMap((line) => line.trim() || []);
  if (own?.some(factNamed)) return own;
  const lines = answer[lang].filter((line) => factNamed(line) !== 'summary');
  const firstWritten = lines.findIndex((line) => !factNamed(line));
  if (!own) return lines;
  if (firstWritten < 0) return [...lines, ...own];
  return [...lines.slice(0, firstWritten), ...own, ...lines.slice(firstWritten).filter((line) => line === '{month}')];
}

/** With no month asked about, a customer who has just heard that this month has no discount is not told how to find it. */
export function linesHeard(passage: Passage, lang: Lang, scope: Scope, situation: Situation): readonly string[] {
  const script = scriptOf(passage, lang);
  const ofToday = { ...scope, months: [reading(monthOfDay(situation.today))] };
  const toldOfToday =
    scope.months.length > 0 ? -1 : script.findIndex((line) => line === '{today}' || line === '{cause}');
  const cut = script.findIndex(
    (line, at) =>
      line === IF_DISCOUNTED && lacksADiscount(toldOfToday >= 0 && toldOfToday < at ? ofToday : scope, situation),
  );
  return cut < 0 ? script : script.slice(0, cut);
}
