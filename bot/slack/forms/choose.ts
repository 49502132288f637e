import type { types } from '@slack/bolt';
import { inLang, type RecordedAnswer } from '../../../knowledge/faq.js';
import type { Lang } from '../../../knowledge/schema/fields.js';
import type { Situation } from '../../situation.js';
import { understand } from '../../understand/understand.js';
import { WORDING } from '../../word/wording.js';
import { plain, shortLabel } from '../blocks.js';
import { teachScreen } from '../teach.js';
import { answerInput, entryIn } from './answer.js';
import { FieldErrors, type Form, previewScreen } from './form.js';

/** Slack takes this many options in a group, and this many groups. */
const MOST = 100;

/** The answers by topic, led by those that came closest to the question. */
function answerSelect(question: string | undefined, lang: Lang, situation: Situation): types.InputBlock {
  const { teach } = WORDING[lang];
  const { faq } = situation.knowledge;
  const understood = question ? understand(question, situation, {}) : undefined;
  const nearest = (understood && 'nearest' in understood && understood.nearest) || [];
  // A question can only mean an answer that is given.
  const answers = question ? faq.allGiven(situation.today) : faq.answers;
  const others = answers.filter(({ id }) => !nearest.includes(id));
  const groups: [string, RecordedAnswer[]][] = [
    [teach.nearest, nearest.flatMap((id) => faq.get(id) ?? [])],
    ...[...faq.topics].map(([id, title]): [string, RecordedAnswer[]] => [
      title[lang],
      others.filter(({ topic }) => topic === id),
    ]),
  ];
  const optionOf = ({ id, question, hidden }: RecordedAnswer): types.PlainTextOption => {
    const title = inLang(question, lang);
    return { value: id, text: shortLabel(hidden ? teach.hiddenTitle(title) : title) };
  };
  const option_groups = groups.flatMap(([title, members]) =>
    Array.from({ length: Math.ceil(members.length / MOST) }, (_, page) => ({
      label: shortLabel(title),
      options: members.slice(page * MOST, (page + 1) * MOST).map(optionOf),
    })),
  );
  const element = { type: 'static_select', action_id: 'answer', option_groups: option_groups.slice(0, MOST) } as const;
  return { type: 'input', block_id: 'answer', label: plain(teach.answer), element };
}

/** With a question, it says which answer that means. Without one, it picks an answer to correct. */
export const chooseForm: Form = {
  blocks: (lang, situation, { subject: { question } = {} }) => [
    ...(question ? [answerInput('question', lang, question)] : []),
    answerSelect(question, lang, situation),
  ],

  submit(values, lang, { desk }, { subject }) {
    const { answer: id } = values;
    if (!id) throw new FieldErrors({ answer: WORDING[lang].slack.error.choice });
    if (!subject?.question) return teachScreen({ answer: id }, lang, desk);
    const { question: means } = entryIn(values, ['question'], lang);
    return previewScreen(desk, { kind: 'answers', entries: [{ id, means }] }, lang);
  },
};
