import { replaceFile } from '../../knowledge/files/replace.js';
import type { Lang } from '../../knowledge/schema/fields.js';
import type { Desk } from '../desk/desk.js';
import { exportRecord, MOST_EXPORTED } from '../desk/record-export.js';
import { daysIn } from '../desk/record-filter.js';
import { plainText } from '../word/plain-text.js';
import { wordEntries, wordWeek } from '../word/record.js';
import { plainReply } from '../word/reply.js';
import { WORDING } from '../word/wording.js';
import { report as listMisses } from './upkeep.js';

const MOST_PRINTED = 50;

export async function report(desk: Desk, lang: Lang): Promise<void> {
  await desk.tidyStore();
  listMisses(desk, lang);
  console.log(`\n${plainText(plainReply(lang, ...wordWeek(desk.questions.week(lang, desk.situation), lang)))}`);
}

export interface RecordFlags {
  day?: string;
  clerk?: string;
  out?: string;
  lang: Lang;
}

export async function record(
  desk: Desk,
  words: readonly string[],
  { day, clerk, out, lang }: RecordFlags,
): Promise<void> {
  const said = WORDING[lang].record;
  const days = day === undefined ? {} : daysIn(day);
  if (!days) throw new Error(said.badDay);
  if (out && !/\.csv$/i.test(out)) throw new Error(said.csvOnly);
  const filter = { ...days, clerk, words: words.join(' ') };
  await desk.tidyStore();
  if (out) {
    const file = await exportRecord(desk.questions, filter, lang);
    if (!file) throw new Error(said.tooMany(MOST_EXPORTED));
    replaceFile(out, file.bytes);
    console.log(said.exported(file.count));
  } else {
    const { entries, hasMore } = await desk.questions.search(filter, MOST_PRINTED);
    console.log(plainText(wordEntries(entries, hasMore, lang, true)));
  }
}
