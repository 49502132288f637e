import type { Lang } from '../../knowledge/schema/fields.js';
import type { Desk } from '../desk/desk.js';
import type { Clerk } from '../desk/question-log.js';
import { daysIn, type RecordFilter } from '../desk/record-filter.js';
import { todayInTokyo } from '../situation.js';
import { wordEntries, wordWeek } from '../word/record.js';
import { note } from '../word/reply.js';
import { reportFrame, wordTally } from '../word/upkeep.js';
import { WORDING } from '../word/wording.js';
import { LONGEST_QUESTION } from './action.js';
import { questionText } from './incoming-text.js';
import { formButton, notice, type Panel, type Screen } from './screen.js';
import { teachButton } from './teach.js';

const MOST_FOUND = 10;

/** Adds to the record what a clerk asked and is about to be shown. */
export function keep(clerk: Clerk, question: string, { reply, exchange }: Screen, { questions }: Desk): void {
  questions.add(clerk, { question, reply, source: exchange });
}

/** The week's figures, and the first of the questions that went badly in the last so many days. */
export function reportPanels(lang: Lang, { questions, situation }: Desk, most: number, days?: number): Panel[] {
  const report = questions.report(days);
  const [above, below] = reportFrame(report, lang, most);
  const rows = report.tallies.slice(0, most).map((tally) => ({
    parts: wordTally(tally, lang),
    tools: [teachButton({ question: tally.question.slice(0, LONGEST_QUESTION) }, lang)],
  }));
  return [{ parts: [...wordWeek(questions.week(lang, situation), lang), ...above] }, ...rows, { parts: below }];
}

const USER = /<@(?<mentioned>\w+)(?:\|[^<>]*)?>|\b(?<typed>[UWB](?=[A-Z]*\d)[A-Z\d]{8,})\b/;

/** From words as Slack sends them. A mention or a member id is the clerk, and the first date is the day. */
export function filterIn(markup: string): RecordFilter {
  const { mentioned, typed } = USER.exec(markup)?.groups ?? {};
  const words = questionText(markup.replace(USER, ' ')).slice(0, 500).split(/\s+/);
  const day = words.find(daysIn);
  return { ...daysIn(day ?? ''), clerk: mentioned ?? typed, words: words.filter((word) => word !== day).join(' ') };
}

export async function searchScreen(filter: RecordFilter, lang: Lang, { questions }: Desk): Promise<Screen> {
  const { record } = WORDING[lang];
  const { entries, hasMore } = await questions.search(filter, MOST_FOUND);
  const reply = wordEntries(entries, hasMore, lang);
  reply.parts.push(...note(!questions.keepsText && record.off));
  const exportButton = { label: record.export, action: { do: 'export', lang, filter } } as const;
  return { reply, tools: [...(entries.length > 0 ? [exportButton] : []), formButton('record', lang)] };
}

export async function exportScreen(filter: RecordFilter, lang: Lang, { questions }: Desk): Promise<Screen> {
  const { record } = WORDING[lang];
  // Loaded at need, with the writer of sheets behind it.
  const { exportRecord, MOST_EXPORTED } = await import('../desk/record-export.js');
  const file = await exportRecord(questions, filter, lang);
  if (!file) return notice(lang, record.tooMany(MOST_EXPORTED));
  return {
    ...notice(lang, record.exported(file.count)),
    file: { name: `record-${todayInTokyo()}.csv`, bytes: file.bytes },
  };
}
