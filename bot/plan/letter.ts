import { isDeepStrictEqual } from 'node:util';
import type { Answer } from '../answer/answer.js';
import { isCovered, type Line } from '../answer/line.js';
import type { Writer } from '../question.js';
import type { Content } from './content.js';
import { fit, UNLIMITED } from './fit.js';
import { customer, type Point } from './point.js';

// A letter tells the points that a caller would hear. This only sorts them under their questions.

/** What qualifies a figure. A clerk can say it when asked, but a letter must hold it. */
const REMARKS = ['unconfirmed', 'stale', 'mustTakePart', 'largeVolume', 'bulkSupply', 'mayHavePercent'] as const;
export type Remark = Content & { kind: (typeof REMARKS)[number] };
const isRemark = (content: Content): content is Remark => REMARKS.some((kind) => kind === content.kind);

/** What the clerk should see before sending: how each question was taken. */
const CHECKS: readonly Content['kind'][] = ['question', 'ifMonth', 'unread', 'doubt', 'overruled', 'invalidCause'];
/** These take a standard home for their example. */
const OF_A_HOME: readonly Content['kind'][] = ['homeSaving', 'homeRise', 'monthlySavings', 'roundTotals'];

/** One answer, or the gap that stands for it. */
export interface Passage {
  /** The recorded question, or the words of one that has no answer. */
  title?: string;
  /** None in a gap. */
  points: Point[];
  /** The bills whose working it shows. */
  worked: readonly Line[];
  isSum: boolean;
  /** The number of an earlier question that got these very words. */
  sameAs?: number;
}

export interface Section {
  /** The writer's own, where the letter answers an e-mail. */
  words?: string;
  passages: Passage[];
  checks: Content[];
}

export interface LetterPlan {
  subject?: string;
  writer: Writer;
  apologises: boolean;
  sections: Section[];
  remarks: Remark[];
}

export const gapsIn = ({ sections }: LetterPlan): number =>
  sections.flatMap(({ passages }) => passages).filter(({ points }) => points.length === 0).length;

/** An answer with its points. */
export interface Planned {
  answer: Answer;
  points: readonly Point[];
}

/** A figure that was written and could not be read is for the clerk to read, and not for the writer to send again. */
function isGap(answer: Answer): boolean {
  if (answer.kind === 'clarify') return answer.question.doubt !== undefined;
  return answer.kind === 'suggest' || answer.kind === 'out-of-scope' || answer.kind === 'invalid';
}

function passagesOf({ answer, points }: Planned, { isBusiness }: Writer): Passage[] {
  const isSum = answer.question.kind === 'calculation';
  const worked = 'lines' in answer ? answer.lines.filter(isCovered) : [];
  const heard = new Set(fit(points, 'customer', UNLIMITED));
  const isWritten = ({ content: { kind } }: Point): boolean =>
    kind !== 'apology' && kind !== 'provisional' && !(isBusiness && OF_A_HOME.includes(kind));
  const first: Passage = { points: [], worked, isSum };
  const passages = answer.kind === 'faq' ? [] : [first];
  for (const point of points) {
    const { content } = point;
    if (content.kind === 'question') passages.push({ title: content.text, points: [], worked: [], isSum: false });
    else if (content.kind === 'unanswered')
      passages.push({ title: content.words, points: [], worked: [], isSum: false });
    else if (heard.has(point) && isWritten(point)) passages.at(-1)?.points.push(point);
  }
  if (isGap(answer)) first.points = [];
  // A caller would correct a month that was only assumed, and a reader would file it.
  else if (answer.kind === 'clarify' && answer.likely)
    first.points = [customer({ kind: 'ask', asked: answer.missing[0], isAgain: false })];
  return passages;
}

const contentsOf = (all: readonly Planned[]): Content[] =>
  all.flatMap(({ points }) => points.map(({ content }) => content));
const checksOn = (all: readonly Planned[]): Content[] => contentsOf(all).filter(({ kind }) => CHECKS.includes(kind));

function letterOf(all: readonly Planned[], rest: Pick<LetterPlan, 'subject' | 'writer' | 'sections'>): LetterPlan {
  const remarks = contentsOf(all.filter(({ answer }) => !isGap(answer))).filter(isRemark);
  return {
    ...rest,
    apologises: contentsOf(all).some(({ kind }) => kind === 'apology'),
    remarks: remarks.filter((one, at) => remarks.findIndex((other) => isDeepStrictEqual(one, other)) === at),
  };
}

/** A figure is always written out, but words that an earlier question got are not written twice. */
function referringBack(passage: Passage, earlier: readonly Passage[][]): Passage {
  if (passage.isSum || passage.points.length === 0) return passage;
  const at = earlier.findIndex((passages) => passages.some((other) => isDeepStrictEqual(other, passage)));
  return at < 0 ? passage : { ...passage, sameAs: at + 1 };
}

/** The reply to an e-mail: a section for each sentence that asks. */
export function replyTo(
  { subject, writer }: Pick<LetterPlan, 'subject' | 'writer'>,
  parts: readonly { words: string; planned: readonly Planned[] }[],
): LetterPlan {
  const shown = new Set<string>();
  // Two questions about one bill share its working.
  const withNewWorking = (passage: Passage): Passage => {
    const key = passage.worked.map((line) => [line.site, line.energy, line.account.readingMonth, line.usage]).join();
    const isShown = shown.has(key);
    shown.add(key);
    return isShown ? { ...passage, worked: [] } : passage;
  };
  const told = parts.map(({ planned }) => planned.flatMap((one) => passagesOf(one, writer)).map(withNewWorking));
  const sections = parts.map(({ words, planned }, at) => ({
    words,
    passages: told[at]?.map((passage) => referringBack(passage, told.slice(0, at))) ?? [],
    checks: checksOn(planned),
  }));
  return letterOf(
    parts.flatMap(({ planned }) => planned),
    { subject, writer, sections },
  );
}

/** Any other answer as a letter, to a reader of whom nothing is known. */
export function letterFor(planned: Planned): LetterPlan {
  const checks = checksOn([planned]).filter(({ kind }) => kind !== 'question');
  const sections = passagesOf(planned, {}).map((passage, at) => ({
    passages: [passage],
    checks: at === 0 ? checks : [],
  }));
  return letterOf([planned], { writer: {}, sections });
}
