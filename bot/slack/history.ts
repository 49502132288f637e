import type { Lang } from '../../knowledge/schema/fields.js';
import { canUndo, historyOf } from '../../knowledge/update/history.js';
import { wordSaved } from '../word/history.js';
import { lead, note, plainReply, text } from '../word/reply.js';
import { WORDING } from '../word/wording.js';
import { type Button, type Panel, proposeButton, type Screen } from './screen.js';

const PAGE = 10;

export function historyButton(lang: Lang, from?: number): Button {
  const { title, older } = WORDING[lang].upkeep.history;
  return { label: from ? older : title, action: { do: 'history', lang, from } };
}

/** The saves to the data folder, the newest first, each with its undo. `from` of them are passed over. */
export function historyScreen(dataDir: string, lang: Lang, from = 0): Screen {
  const { history } = WORDING[lang].upkeep;
  const saves = historyOf(dataDir);
  const listed = saves.slice(from, from + PAGE).map((saved): Panel => {
    const [, user] = /^slack:(.+)/.exec(saved.by) ?? [];
    return {
      parts: [...text(wordSaved(saved, lang)), ...note(!user && `${history.by} ${saved.by}`)],
      person: user ? { role: history.by, id: user } : undefined,
      tools: canUndo(saved) ? [proposeButton(history.undo, lang, { kind: 'undo', at: saved.at })] : [],
    };
  });
  const older = saves.length > from + PAGE ? [historyButton(lang, from + PAGE)] : [];
  return {
    reply: plainReply(lang, ...lead(history.title), ...text(saves.length === 0 && history.empty)),
    tools: [],
    below: [...listed, { parts: [], tools: older }],
  };
}
