import { isExact } from '../../core/bounds.js';
import { supplierOf } from '../../knowledge/knowledge.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import { discountIn } from '../answer/amount.js';
import type { Line } from '../answer/line.js';
import { gapsIn, type LetterPlan, type Passage, type Section } from '../plan/letter.js';
import { customer } from '../plan/point.js';
import type { Situation } from '../situation.js';
import { siteOf } from './names.js';
import { phrase, renderForCustomer } from './render.js';
import { lead, note, type Part, text } from './reply.js';
import { WORDING } from './wording.js';

const RULE = '-'.repeat(30);

function workingOf(line: Line, lang: Lang): string[] {
  const { letter, terms, figures, registers } = WORDING[lang];
  const { subsidy, nominal, usage, energy, bill, billWithout, month, prices, isApproximate } = line;
  if (!subsidy.rate || !nominal || !month) return [];
  const say = registers.written.diction();
  const name = terms.facets([siteOf(line, figures) ?? [], say.fullMonth(month), say.energy(energy)].flat());
  const product = letter.product(terms.rate(subsidy.rate, energy), terms.usage(usage, energy), terms.yen(nominal));
  const discount = discountIn([line]);
  const isProduct = isExact(discount) && discount.least.eq(nominal);
  return [
    letter.workedLine(name, isProduct ? product : letter.adjusted(product, say.amount(discount))),
    ...(bill && billWithout && !isApproximate
      ? [
          letter.bills(
            terms.yen(billWithout.total),
            terms.yen(bill.total),
            bill.kind === 'slip' ? undefined : prices?.plan?.[lang],
          ),
        ]
      : []),
  ];
}

function passageLines({ title, points, worked, sameAs }: Passage, isAlone: boolean, lang: Lang): string[] {
  const { letter, registers } = WORDING[lang];
  if (points.length === 0) return [title && !isAlone ? letter.gapBeside(title) : letter.gap];
  if (sameAs) return [letter.sameAs(sameAs)];
  const total = worked.length > 1 ? [letter.total(registers.written.diction().amount(discountIn(worked)))] : [];
  const working = worked.flatMap((line) => workingOf(line, lang));
  return [
    renderForCustomer(points, lang, 'written'),
    ...(working.length > 0 ? [letter.working, ...working, ...total] : []),
  ];
}

function sectionLines({ words, passages }: Section, number: number | undefined, lang: Lang): string[] {
  const { letter } = WORDING[lang];
  const [first] = passages;
  const heading = words || first?.title || (first?.isSum ? letter.sumHeading : letter.ownHeading);
  const lines = passages.flatMap((passage) => passageLines(passage, passages.length === 1, lang));
  return [letter.heading(number, heading), ...(lines.length > 0 ? lines : [letter.gap])];
}

function signatureOf({ knowledge, supplier: id }: Situation, lang: Lang): string[] {
  const { signature, phone, hours } = knowledge.profile;
  if (signature) return signature.trim().split('\n');
  const { name, contact } = supplierOf(knowledge, id);
  return [name[lang], ...(phone ? [WORDING[lang].letter.phone(phone, hours)] : contact ? [contact[lang]] : [])];
}

/** Ready to send, from its subject to its signature. */
export function letterText(planned: LetterPlan, lang: Lang, situation: Situation): string {
  const { subject, writer, apologises, sections, remarks } = planned;
  const { letter } = WORDING[lang];
  const isBusiness = writer.isBusiness ?? false;
  const paragraphs = [
    [letter.subjectLine(subject ? `Re: ${subject.replace(/^(?:(?:re|fwd?) ?: *)+/i, '')}` : letter.subject)],
    letter.salutation(writer),
    letter.opening(supplierOf(situation.knowledge, situation.supplier).name[lang], isBusiness),
    apologises ? [renderForCustomer([customer({ kind: 'apology' })], lang, 'written')] : [],
    ...sections.map((section, at) => sectionLines(section, sections.length > 1 ? at + 1 : undefined, lang)),
    [...new Set(remarks.map(letter.remark))],
    letter.closing(isBusiness),
    [RULE, ...signatureOf(situation, lang)],
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

/** The letter on the clerk's screen: its gaps above it, and below it how each question was taken. */
export function letterParts(planned: LetterPlan, written: string, lang: Lang): Part[] {
  const { letter, terms } = WORDING[lang];
  const gaps = gapsIn(planned);
  const notes = planned.sections.flatMap(({ checks }, at) =>
    checks.map((check) =>
      check.kind === 'question'
        ? letter.answeredAs(at + 1, check.text)
        : letter.about(at + 1, terms.sentences(phrase(check, lang, 'clerk', terms))),
    ),
  );
  return [
    ...lead(gaps > 0 ? terms.qualified(letter.title, letter.gaps(gaps)) : letter.title),
    ...text(written),
    ...note(...notes),
  ];
}
