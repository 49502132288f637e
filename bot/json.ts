import type { Verdict } from '../core/bill-check.js';
import { type Bounds, isExact } from '../core/bounds.js';
import type { Energy } from '../core/energy.js';
import { taxInside } from '../core/money.js';
import { usageMonthOf } from '../core/month.js';
import { distinctBy } from '../knowledge/distinct.js';
import { distinctSources } from '../knowledge/provenance.js';
import type { Answer } from './answer/answer.js';
import type { Cause } from './answer/causes.js';
import { isEntry, type Link } from './answer/faq.js';
import { boundsOf, type Line, totalOf } from './answer/line.js';
import { MET_BY, type Requested, type Restated, requestedOf } from './answer/requests.js';
import { plan } from './plan/plan.js';
import type { Situation } from './situation.js';
import { plainText } from './word/plain-text.js';
import type { Reply } from './word/reply.js';
import { customerReply } from './word/word.js';

// A public interface: add to it freely, never change what is here. docs/library.md describes each field.

export interface LineJson {
  energy: Energy;
  supplier: string;
  site?: string;
  plan?: string;
  usage: string;
  readingMonth?: string;
  usageMonth?: string;
  days?: number;
  prorated?: true;
  status: 'subsidised' | 'no-subsidy' | 'not-announced' | 'not-eligible';
  rate?: string;
  nominal?: string;
  discount?: string;
  discountRange?: [string, string];
  method?: 'tariff' | 'nominal';
  approximate?: true;
  bill?: string;
  billWithout?: string;
  tax?: string;
  otherCharges?: string;
  evidence?: 'published' | 'derived' | 'reported';
}

interface RestatedJson {
  of: 'discount' | 'bill';
  amount: string;
  range?: [string, string];
}

export interface AnswerJson {
  kind:
    | 'discount'
    | 'bill-check'
    | 'comparison'
    | 'faq'
    | 'clarify'
    | 'suggest'
    | 'emergency'
    | 'out-of-scope'
    | 'help'
    | 'invalid';
  lang: 'ja' | 'en';
  text: string;
  sources?: { publisher: string; title: string; date?: string; url?: string }[];
  lines?: LineJson[];
  total?: string;
  totalRange?: [string, string];
  alternatives?: LineJson[];
  topics?: string[];
  answers?: string[];
  questions?: string[];
  missing?: ('usage' | 'month' | 'energy' | 'supplier')[];
  verdict?: Verdict;
  difference?: string;
  cause?: Cause['name'];
  change?: { total?: string; subsidy: string; price?: string; usage?: string };
  customerReply?: string;
  letter?: string;
  unread?: string[];
  beforeTax?: RestatedJson;
  perDay?: RestatedJson & { days: number };
  usageNeeded?: { energy: Energy; usage: string; discount: string }[];
  roughBill?: { amount: string; without?: true; pricesOf: string[] };
  roughUsage?: { energy: Energy; usage: string; discount: string; pricesOf: string };
  unmet?: ('beforeTax' | 'perDay' | 'usageNeeded' | 'roughUsage')[];
}

/** A field that does not apply is absent, and so is an empty list. */
function present<Fields extends object>(fields: Fields): Fields {
  const applies = (value: unknown): boolean => value !== undefined && !(Array.isArray(value) && value.length === 0);
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => applies(value))) as Fields;
}

function rangeOf(bounds: Bounds | undefined): [string, string] | undefined {
  return bounds && !isExact(bounds) ? [bounds.least.toFixed(), bounds.most.toFixed()] : undefined;
}

export function lineJson(line: Line): LineJson {
  const { readingMonth, days } = line.account;
  const prices = line.prices?.billed;
  return present({
    energy: line.energy,
    supplier: line.supplierId,
    site: line.site,
    plan: line.prices?.plan?.ja,
    usage: line.usage.toFixed(),
    readingMonth,
    usageMonth: readingMonth && usageMonthOf(readingMonth),
    days,
    prorated: prices?.kind === 'gas' && prices.proratedDays ? true : undefined,
    status: line.subsidy.status,
    rate: line.subsidy.rate?.toFixed(),
    nominal: line.nominal?.toFixed(),
    discount: line.discount?.toFixed(),
    discountRange: rangeOf(line.bounds),
    method: line.method,
    approximate: line.isApproximate || undefined,
    bill: line.bill?.total.toFixed(),
    billWithout: line.billWithout?.total.toFixed(),
    tax: line.bill && taxInside(line.bill.total).toFixed(),
    otherCharges: line.otherCharges?.toFixed(),
    evidence: line.discount ? line.evidence : line.prices?.evidence,
  });
}

function requestedJson({ extras, unmet }: Requested): Partial<AnswerJson> {
  const json: Partial<AnswerJson> = { unmet: unmet.map(({ request }) => MET_BY[request]) };
  const restated = ({ of, amount }: Restated): RestatedJson =>
    present({ of, amount: amount.least.toFixed(), range: rangeOf(amount) });
  for (const extra of extras) {
    switch (extra.kind) {
      case 'beforeTax':
        json.beforeTax = restated(extra);
        break;
      case 'perDay':
        json.perDay = { ...restated(extra), days: extra.days };
        break;
      case 'usageNeeded':
        json.usageNeeded ??= [];
        json.usageNeeded.push({ energy: extra.energy, usage: extra.usage.toFixed(), discount: extra.target.toFixed() });
        break;
      case 'roughBill':
        json.roughBill = present({
          amount: extra.total.toFixed(),
          without: extra.isWithout || undefined,
          pricesOf: [...new Set(extra.pricedOn.map(({ month }) => month))],
        });
        break;
      case 'roughUsage':
        json.roughUsage = {
          energy: extra.energy,
          usage: extra.usage.toFixed(),
          discount: extra.discount.toFixed(),
          pricesOf: extra.pricedOn.month,
        };
    }
  }
  return json;
}

type MailAnswer = Extract<Answer, { kind: 'mail' }>;

const answersToMail = ({ parts }: MailAnswer): Answer[] => parts.flatMap(({ answers }) => answers);

/** An e-mail has the `kind` and the figures of its first sum, or else the `kind` of its first answer. */
function mainAnswerOf(mail: MailAnswer): Answer | undefined {
  const all = answersToMail(mail);
  return all.find((one) => 'lines' in one) ?? all.find(({ kind }) => kind === 'faq' || kind === 'clarify') ?? all[0];
}

/** The answers that are given, or else offered. */
export function answersIn(answer: Answer): readonly Link[] {
  if (answer.kind === 'faq') return answer.entries.filter(isEntry);
  if (answer.kind === 'mail') return distinctBy(answersToMail(answer).flatMap(answersIn), ({ id }) => id);
  if (answer.kind === 'suggest') return answer.nearest;
  return 'also' in answer ? answer.also.filter(isEntry) : [];
}

export function answerJson(whole: Answer, reply: Reply, situation: Situation): AnswerJson {
  const planned = reply.plan ?? plan(whole, situation);
  const answer = (whole.kind === 'mail' && mainAnswerOf(whole)) || whole;
  const worked = 'lines' in answer ? answer : undefined;
  const summed = worked && (worked.lines.length > 1 || worked.question.parts) ? worked.lines : [];
  const others = worked?.alternatives.flatMap(({ lines }) => lines) ?? [];
  const check = answer.kind === 'bill-check' ? answer.checks[0] : undefined;
  const change = answer.kind === 'comparison' ? answer.change : undefined;
  const answers = answersIn(whole);
  return present({
    kind: answer.kind === 'mail' || answer.kind === 'foreign' ? 'out-of-scope' : answer.kind,
    lang: reply.lang,
    text: plainText(reply),
    sources: distinctSources([...planned.sources, ...others.flatMap(({ sources }) => sources)]).map((source) => ({
      ...source,
    })),
    lines: worked?.lines.map(lineJson),
    total: totalOf(summed)?.toFixed(),
    totalRange: rangeOf(boundsOf(summed)),
    alternatives: others.map(lineJson),
    topics: [...new Set(answers.map(({ topic }) => topic))],
    answers: answers.map(({ id }) => id),
    questions: answers.map(({ title }) => title),
    missing: answer.kind === 'clarify' ? answer.missing : undefined,
    verdict: check?.verdict,
    difference: check?.difference?.toFixed(),
    cause: check?.cause?.name,
    change:
      change &&
      present({
        total: change.total?.toFixed(),
        subsidy: change.subsidy.toFixed(),
        price: change.price?.toFixed(),
        usage: change.usage?.toFixed(),
      }),
    customerReply: customerReply(planned),
    letter: reply.letter,
    unread: answer.question.unread,
    ...('also' in answer ? requestedJson(requestedOf(answer, situation)) : {}),
  });
}
