import type { Knowledge } from '../../../knowledge/knowledge.js';
import type { Bilingual, Lang } from '../../../knowledge/schema/fields.js';
import { questionKey, textsOf } from '../../../knowledge/update/plan-answers.js';
import type { AnswerEntry, AnswersProposal } from '../../../knowledge/update/proposal.js';
import { Refusal } from '../../../knowledge/update/refusal.js';
import { typedAnswer } from '../../../knowledge/update/typed-answer.js';
import { firstOf, PRICE_WORDING } from '../../word/prices.js';
import { WORDING, type Wording } from '../../word/wording.js';
import { columnLetter, isBlank, type Row, type Table } from '../table/table.js';
import { answersHeader, type Column, HEADINGS } from './columns.js';

const YES = /^(?:はい|非表示|yes|true|1|[○〇◯✓])$/i;
const NO = /^(?:|いいえ|表示|no|false|0)$/i;
/** The mark that keeps Excel from taking a CSV cell for a formula. */
const FORMULA_GUARD = /^'(?=\s*[=+\-@＝＋－＠])/;

type Cells = Partial<Record<Column, string>>;

interface Fault {
  column?: Column;
  cause: Bilingual;
}

const inBoth = (say: (lang: Lang) => string): Bilingual => ({ ja: say('ja'), en: say('en') });

const faultOf = (column: Column | undefined, say: (words: Wording['teach']['sheet'], lang: Lang) => string): Fault => ({
  column,
  cause: inBoth((lang) => say(WORDING[lang].teach.sheet, lang)),
});

function cellsOf({ cells }: Row, columns: readonly (Column | undefined)[]): Cells {
  const cleaned = (cell = ''): string => cell.replace(FORMULA_GUARD, '').replace(/\r\n?/g, '\n').trim();
  return Object.fromEntries(columns.flatMap((column, at) => (column ? [[column, cleaned(cells[at])]] : [])));
}

/** A column that the sheet lacks is left as it is, and so is a cell that holds what was exported. */
function entryOf({ id, hidden, ...typed }: Cells, knowledge: Knowledge): { entry: AnswerEntry; faults: Fault[] } {
  const answer = id ? knowledge.faq.get(id) : undefined;
  const held: Cells = answer ? textsOf(answer, knowledge) : {};
  const edited = Object.entries(typed).filter(([column, text]) => text !== held[column as Column]);
  const { texts, faults: ofTexts } = typedAnswer(Object.fromEntries(edited));
  const faults: Fault[] = ofTexts.map(({ field, cause }) => ({ column: field, cause }));
  if (id && !answer) faults.push(faultOf('id', ({ noSuchId }) => noSuchId));
  const mark = hidden?.normalize('NFKC');
  if (mark && !YES.test(mark) && !NO.test(mark)) faults.push(faultOf('hidden', ({ yesOrEmpty }) => yesOrEmpty));
  return { entry: { ...texts, id: answer?.id, hidden: mark === undefined ? undefined : YES.test(mark) }, faults };
}

/** Refuses the whole sheet if any row is at fault, and names each. */
export function proposalFromAnswers(tables: readonly Table[], knowledge: Knowledge): AnswersProposal {
  const entries: AnswerEntry[] = [];
  const ignored: string[] = [];
  const problems: Bilingual[] = [];
  const idByQuestion = new Map(knowledge.faq.answers.map(({ id, question }) => [questionKey(question.ja), id]));
  const seenAt = new Map<string, Bilingual>();

  for (const table of tables) {
    const headed = answersHeader(table);
    if (!headed) {
      ignored.push(table.name ?? '');
      continue;
    }
    const { header, columns, body } = headed;
    const placeOf = ({ number }: Row): Bilingual =>
      inBoth((lang) => PRICE_WORDING[lang].at(number, tables.length > 1 ? table.name : undefined));
    const tell = (row: Row, { column, cause }: Fault): void => {
      const heading = column ? ` ${HEADINGS[column][0]}` : '';
      problems.push(inBoth((lang) => `${placeOf(row)[lang]}${heading}: ${cause[lang]}`));
    };
    for (const [at, column] of columns.entries()) {
      const isUsed = body.some(({ cells }) => !isBlank(cells[at]));
      if (!column && isUsed) ignored.push(header.cells[at]?.trim() || columnLetter(at));
      if (column && columns.indexOf(column) < at)
        tell(
          header,
          faultOf(column, ({ headedTwice }) => headedTwice),
        );
    }

    for (const row of body) {
      const cells = cellsOf(row, columns);
      const { entry, faults } = entryOf(cells, knowledge);
      if (!row.cells.slice(columns.length).every(isBlank)) faults.push(faultOf(undefined, ({ shifted }) => shifted));
      const question = questionKey(cells.question ?? '');
      const key = entry.id ?? idByQuestion.get(question) ?? question;
      const first = key && seenAt.get(key);
      if (first) faults.push(faultOf(undefined, ({ twice }, lang) => twice(first[lang])));
      else seenAt.set(key, placeOf(row));
      for (const fault of faults) tell(row, fault);
      entries.push(entry);
    }
  }
  if (problems.length === 0) return { kind: 'answers', entries, ignored };
  const detail = inBoth((lang) =>
    firstOf(
      problems.map((problem) => problem[lang]),
      lang,
    ).join('\n'),
  );
  throw new Refusal({ code: 'not-saved', detail });
}
