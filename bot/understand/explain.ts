import type { QuestionOf, Single } from '../question.js';
import type { Situation } from '../situation.js';
import type { Asking } from './choose/questions.js';
import { ledgerLines } from './ledger/explain.js';
import { frameOf } from './mail/frame.js';
import { type Steps, understand } from './understand.js';

const MOST_CANDIDATES = 5;

function choiceLines({ utterances, choice }: Asking, { knowledge }: Situation): string[] {
  const candidates = choice.candidates
    .slice(0, MOST_CANDIDATES)
    .map(({ id, score }) => `    ${score.toFixed(2)}  ${id}  ${knowledge.faq.get(id)?.question.ja ?? ''}`.trimEnd());
  return [
    `  ${utterances.map(({ text }) => text).join(' ')}`,
    ...candidates,
    `    → ${choice.id ?? choice.outcome}, because ${choice.why}`,
  ];
}

function linesFor({ parsed, route, chosen }: Steps, situation: Situation): string[] {
  const { text, tokens } = parsed.roles.scan;
  const read = tokens.map(({ kind, tags, start, end }) => {
    const meaning = kind === 'word' || kind === 'text' ? tags.join(',') : kind;
    return `${text.slice(start, end).trim()}[${meaning}]`;
  });
  const concepts = new Set(chosen.utterances.flatMap((one) => [...one.concepts]));
  return [
    `read: ${read.join(' ')}`,
    `concepts: ${[...concepts].join(', ')}`,
    `months: ${parsed.months.map(({ month, basis }) => `${month} (${basis})`).join(', ')}`,
    `route: ${route}`,
    'candidates:',
    ...[...new Set([chosen.whole, ...chosen.each])].flatMap((asking) => choiceLines(asking, situation)),
  ];
}

function mailLines({ parts }: QuestionOf<'mail'>, message: string): string[] {
  const { subject, signature = [] } = frameOf(message) ?? {};
  const takenAs = (one: Single): string => (one.kind === 'faq' ? one.asked.map(({ id }) => id).join(', ') : one.kind);
  return [
    'route: mail',
    ...parts.map(({ words, questions }) => `  ${words} → ${questions.map(takenAs).join(', ')}`),
    'ledger:',
    ...(subject ? [`  ${subject}: aside (subject)`] : []),
    ...signature.map((line) => `  ${line}: aside (signature)`),
  ];
}

/** What was read of a message, what could have answered it, and why the winner won. */
export function explain(message: string, situation: Situation): string[] {
  let lines: string[] | undefined;
  const trace = (steps: Steps): void => {
    lines = linesFor(steps, situation);
  };
  const question = understand(message, situation, { trace });
  if (question.kind === 'mail') return mailLines(question, message);
  const { kind } = question;
  if (!lines) return [`route: ${kind}, by a rule that comes before the matcher`];
  const ledger = ledgerLines(message, situation).map(
    ({ text, fate, rule }) => `  ${text}: ${fate}${rule ? ` (${rule})` : ''}`,
  );
  return [...lines, ...(ledger.length > 0 ? ['ledger, as a sum:', ...ledger] : [])];
}
