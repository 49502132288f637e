import { supplierOf } from '../../knowledge/knowledge.js';
import type { Item, Question, Slot, Terms } from '../question.js';
import type { Situation } from '../situation.js';
import type { Values } from './content.js';
import { clerk, type Draft } from './point.js';

function givenIn(question: Question): { items: Item[]; terms: Terms } {
  if (question.kind === 'calculation') return question;
  const { months = [], energies = [], supplier } = question.kind === 'faq' ? question.scope : {};
  return {
    items: [...months.map((month) => ({ month })), ...energies.map((energy) => ({ energy })), { supplier }],
    terms: {},
  };
}

/** The question's values for those of these slots that it fills. */
export function valuesOf(question: Question, wanted: readonly Slot[], { knowledge }: Situation): Values | undefined {
  const { items, terms } = givenIn(question);
  const slots = wanted.filter((slot) => [terms, ...items].some((given: Item & Terms) => given[slot] !== undefined));
  const suppliers = items.flatMap(({ supplier }) => (supplier ? supplierOf(knowledge, supplier).name : []));
  return slots.length > 0 ? { slots, items, terms, suppliers } : undefined;
}

/** What was overruled, carried over or left out. Each can change the figure, so none is a note. */
export function inputPoints(question: Question, situation: Situation): Draft {
  const carried = question.carried && valuesOf(question, question.carried, situation);
  const { unread = [] } = question;
  return [
    question.kind === 'calculation' &&
      question.overruledMonth &&
      clerk({ kind: 'overruled', named: question.overruledMonth, taken: question.items }),
    carried && clerk({ kind: 'carried', ...carried }),
    unread.length > 0 && clerk({ kind: 'unread', words: unread }),
  ];
}
