import { type Calculation, doubtsIt, type Item } from '../../question.js';
import { soleFuel } from '../../situation.js';
import { type Parsed, parse } from '../bills/bills.js';
import { calculationOf, itemsOf } from '../calculation.js';
import { chosenFor } from '../choose/questions.js';
import { edited } from '../conversation/conversation.js';
import { leansOnTheBill } from '../roles/when.js';
import { says } from '../scan/token.js';
import { clockAt } from '../time/clock.js';
import { type Enquiry, eachRead, type Mail, orInvalid, read, voltagesIn } from './enquiry.js';
import { isSure } from './in-words.js';
import type { Sentence } from './sentences.js';

const ASKS_THE_RATE = /単価|\brates?\b|\bper (?:cubic|m3|kwh|kilowatt|unit)/i;

const ASKS_A_CAUSE = /(?:から|せい|ため|原因|影響)(?:なの)?(?:です)?か|\bbecause\b/i;

const hasAFigure = ({ bills, doubt }: Parsed): boolean =>
  doubt !== undefined || bills.some(({ usage, billed }) => usage ?? billed);

/** A sentence that cannot be read may hold a figure, and its sum is then refused. */
export const givesAFigure = (sentence: Sentence, mail: Mail): boolean =>
  orInvalid(
    () => hasAFigure(read([sentence], mail)),
    () => true,
  );

export const isWhole = ({ items, doubt }: Calculation): boolean =>
  !doubt && items.every(({ month, usage }) => month && usage);

export const gistOf = ({
  items,
  terms,
  asks = 'discount',
  compare,
  wantsBeforeTax,
  wantsPerDay,
  quotedDiscount,
}: Calculation): string => JSON.stringify([items, terms, asks, compare, wantsBeforeTax, wantsPerDay, quotedDiscount]);

/** `also`: it gives a usage on the way to another question, as in 2月は30m3でしたが、申請は必要ですか. */
export function wantsASum({ question }: Enquiry, mail: Mail, hasFigures: boolean): 'only' | 'also' | undefined {
  const { roles, bills } = read([question], mail);
  const { choice } = chosenFor(roles.scan, mail.situation).whole;
  const { asks, compares, wantsBeforeTax, wantsPerDay } = roles.request;
  const asksWhy = asks === 'why' || says(roles.scan, 'why') || ASKS_A_CAUSE.test(question.plain);
  const isAnsweredBySum = mail.situation.knowledge.faq.has(choice.candidates[0]?.id, 'sum-answers-it');
  const isBeyondTheSum = isSure(choice, mail) && !isAnsweredBySum;
  // 対象ですか and "support" are read as asking for the discount only because a figure is expected.
  const isImplied = asks !== undefined && (isAnsweredBySum || !(doubtsIt(asks) || asks === 'discount'));
  const wantsAFigure =
    isImplied || compares || wantsBeforeTax || wantsPerDay || says(roles.scan, 'how-much', 'check', 'total');
  if (bills.some(({ usage }) => usage)) {
    const asksMore = !wantsAFigure && !question.namesAnAmount && (isBeyondTheSum || choice.outcome === 'outside');
    return asksWhy || asksMore ? 'also' : 'only';
  }
  if (!hasFigures || asksWhy || choice.outcome === 'outside') return undefined;
  if (ASKS_THE_RATE.test(question.plain) && !question.namesAnAmount) return undefined;
  return question.namesAnAmount || (wantsAFigure && !isBeyondTheSum) ? 'only' : undefined;
}

/** Low voltage is only assumed, so a high-voltage contract that the subject or another question names comes first. */
function atItsVoltage(items: Item[], parsed: Parsed, mail: Mail): Item[] {
  if (voltagesIn(parsed).length > 0) return items;
  const named = eachRead(mail).flatMap(voltagesIn);
  if (!named.includes('high-voltage') || named.includes('low-voltage')) return items;
  return items.map((item) => (item.energy === 'low-voltage' ? { ...item, energy: 'high-voltage' } : item));
}

/** The subject may give a month or a usage that the body leaves out. */
function sumIn(sentences: readonly Sentence[], mail: Mail): Calculation {
  const sumOver = (all: readonly Sentence[]): Calculation => {
    const parsed = read(all, mail);
    return calculationOf(
      atItsVoltage(itemsOf(parsed, soleFuel(mail.situation)), parsed, mail),
      parsed.terms,
      parsed,
      mail.lang,
    );
  };
  const { subject } = mail;
  const own = sumOver(sentences);
  const titled =
    subject && !isWhole(own)
      ? orInvalid(
          () => sumOver([subject, ...sentences]),
          () => own,
        )
      : own;
  return isWhole(titled) ? titled : own;
}

/** A sum takes its facts from anywhere in the mail, but for the figures that lead up to another sum. */
export function sumOf(
  enquiry: Enquiry,
  others: readonly Enquiry[],
  before: Calculation | undefined,
  mail: Mail,
): Calculation {
  const { question, story } = enquiry;
  const hasOwn = [...story, question].some((sentence) => givesAFigure(sentence, mail));
  const { roles, months } = read([question], mail);
  const goesOn = before && !hasOwn;
  if (goesOn && (months.length > 0 || !mail.story.some((sentence) => givesAFigure(sentence, mail)))) {
    return edited(before, [], parse(roles, clockAt(mail.situation, before.items.at(-1)?.month)), mail.lang);
  }
  const isAnothers = (sentence: Sentence): boolean =>
    !goesOn &&
    (before ? !story.includes(sentence) : others.some((other) => other.story.includes(sentence))) &&
    givesAFigure(sentence, mail);
  return sumIn([...mail.story.filter((sentence) => !isAnothers(sentence)), question], mail);
}

/** The sum of a usage that is told and never asked about, unless one of `worked` is for its bill. */
export function unaskedSum(sentence: Sentence, worked: readonly Calculation[], mail: Mail): Calculation | undefined {
  const { bills, roles } = read([sentence], mail);
  // 前年同月 25m3 on a pasted slip is only there to be compared with.
  if (!bills.some(({ usage }) => usage) || roles.dates.some(leansOnTheBill)) return undefined;
  const items = worked.flatMap((sum) => sum.items);
  const sum = sumIn(
    mail.story.filter((one) => worked.length === 0 || one === sentence || !givesAFigure(one, mail)),
    mail,
  );
  const isNew = sum.items.every(
    ({ month, energy, usage }) =>
      !items.some((item) => item.usage === usage || (item.energy === energy && item.month?.month === month?.month)),
  );
  return isWhole(sum) && isNew && !sum.compare ? sum : undefined;
}
