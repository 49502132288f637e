import type { Question } from '../../question.js';

const PLEASE = '(?:ください|下さい|ほしい|欲しい|もらえますか|もらえる|くれる|くれ)?(?:です)?';
const MAKE = `(?:[をにもでが] ?)?(?:作って|つくって|作成(?:して)?|書いて|かいて|して|直して|なおして|出して|言って|説明して|教えて|答えて|お願い(?:します)?|ほしい|欲しい)${PLEASE}`;
const LETTER =
  '(?:お客(?:さま|様)への)?(?:(?:返信|回答)(?:用の?|の)?(?:メール(?:文面?)?|文面?|案)|メール(?:の?(?:文面?案?|文章|下書き)|の返[信事]))';
const EASY = '(?:やさしい|優しい|易しい|簡単な|かんたんな) ?(?:日本語|にほんご)';
const APART = '(?=[\\s。、!?！？]|$)';

const REQUESTS = {
  letter: new RegExp(
    `${LETTER}(?:${MAKE}|で?${APART})|(?:メール|返信)(?:を(?:作って|書いて|作成して)|にして|で(?:返信|回答)したい)${PLEASE}${APART}|(?:please )?\\b(?:(?:write|draft)(?: me)? (?:an?|the) (?:reply )?(?:e-?mail|letter|reply)(?: reply)?(?: for (?:this|that))?|as an? (?:e-?mail|letter))\\b(?=[\\s]*(?:[.,:!?]|please|$))(?:,? please)?`,
    'i',
  ),
  easy: new RegExp(
    `${EASY}(?:${MAKE}|[でに]?${APART}|で)|\\b(?:say (?:it|that) )?(?:in )?(?:easy|simple|plain) japanese\\b(?:,? please)?`,
    'i',
  ),
};
const EITHER = /メール|返信|回答|日本語|にほんご|mail|letter|reply|japanese/i;
const LEFT_OVER =
  /^[\s。、,.:：!?！？]*(?:(?:じゃあ|では|(?:これ|それ|この|下の|以下の|上の)(?:メール)?[をにの]?|今のを?|この内容[をで]|もう一度)[\s、]*)*[\s。、,.:：!?！？]*$/;

/** The way in which a message asks to have its answer written, and the rest of it. */
export function registerIn(message: string): { view?: Question['view']; rest: string } {
  const view = EITHER.test(message)
    ? (['easy', 'letter'] as const).find((one) => REQUESTS[one].test(message))
    : undefined;
  if (!view) return { rest: message };
  const rest = message.replace(REQUESTS[view], ' ');
  return { view, rest: LEFT_OVER.test(rest) ? '' : rest.replace(/^[\s。、,.:：]+/, '').trim() };
}

/** The same, on a line of its own above or below a pasted e-mail. Inside one, the words are the writer's. */
export function registerAround(message: string): ReturnType<typeof registerIn> {
  const lines = message.trim().split('\n');
  for (const at of lines.length > 1 ? [0, lines.length - 1] : []) {
    const { view, rest } = registerIn(lines[at] ?? '');
    if (view && !rest) return { view, rest: lines.toSpliced(at, 1).join('\n') };
  }
  return { rest: message };
}
