import type { Calculation, Doubt } from '../../question.js';
import type { Parsed } from '../bills/bills.js';
import type { Node } from '../roles/when.js';

/** What became of one thing that was typed. */
export interface Verdict {
  fate: 'used' | 'aside' | 'unread';
  /** What it was used as, the rule that set it aside, or what it could have been. */
  rule: string;
  /** What to ask about, if no figure can be trusted while it is unread. */
  stops?: Doubt['cause'];
}

export const used = (rule: string): Verdict => ({ fate: 'used', rule });
export const aside = (rule: string): Verdict => ({ fate: 'aside', rule });
export const unread = (rule: string, stops?: Doubt['cause']): Verdict => ({ fate: 'unread', rule, stops });

/** One thing that was typed, beside all that was made of its message. */
export interface Typed<Kind extends Node = Node> {
  node: Kind;
  parsed: Parsed;
  question: Calculation;
}
