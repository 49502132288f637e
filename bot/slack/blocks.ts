import type { types } from '@slack/bolt';
import { citations, plainText } from '../word/plain-text.js';
import type { Part, Reply } from '../word/reply.js';
import { WORDING } from '../word/wording.js';
import { encodeAction } from './button-value.js';
import type { Button, Panel, Person, Screen } from './screen.js';

type Block = types.KnownBlock;

/** `classic` keeps to the blocks that every surface takes; `rich` adds tables and charts. */
export type Style = 'classic' | 'rich';

const LIMIT = {
  header: 150,
  section: 3000,
  field: 2000,
  label: 75,
  caution: 300,
  buttons: 25,
  rowValues: 5000,
  tableRows: 100,
  bars: 20,
  barLabel: 20,
  chartTitle: 50,
};

const cut = (text: string, limit: number): string => (text.length > limit ? `${text.slice(0, limit - 1)}…` : text);

/** Slack reads no markup, link or mention in plain text, so whatever a user or a file wrote stays text. */
export const plain = (text: string): types.PlainTextElement =>
  text.includes(':') ? { type: 'plain_text', text, emoji: false } : { type: 'plain_text', text };

/** For a button, an option or a group of options. */
export const shortLabel = (text: string): types.PlainTextElement => plain(cut(text, LIMIT.label));

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const escaped = (text: string): string => text.replace(/[&<>]/g, (sign) => ENTITIES[sign] ?? sign);

/** As few texts as hold the lines within a section's limit. */
function packed(lines: readonly string[]): string[] {
  const texts: string[] = [];
  for (const line of lines) {
    const open = texts.at(-1);
    if (open !== undefined && open.length + line.length < LIMIT.section) texts[texts.length - 1] = `${open}\n${line}`;
    else for (let at = 0; at < line.length; at += LIMIT.section) texts.push(line.slice(at, at + LIMIT.section));
  }
  return texts;
}

/** Without `expand`, Slack may fold a section's last lines behind "see more". */
const sections = (lines: readonly string[]): Block[] =>
  packed(lines).map((text) => ({ type: 'section', text: plain(text), expand: true }));

/** Two columns of figures go side by side; any other table becomes a line a row. */
function classicTable({ rows: [header = [], ...rows], keys }: Extract<Part, { type: 'table' }>): Block[] {
  if (header[0] === '') {
    const column = (title: string, index: number): types.PlainTextElement =>
      plain(cut([`【${title}】`, ...rows.map((row) => `${row[0]} ${row[index + 1]}`)].join('\n'), LIMIT.field));
    return [{ type: 'section', fields: header.slice(1).map(column), expand: true }];
  }
  const labelled = (cell: string, index: number): string =>
    header.length > 2 ? `${header[keys + index]} ${cell}` : cell;
  const figuresOf = (row: string[]): string[] =>
    row.slice(keys).flatMap((cell, index) => (cell === '—' || cell === '' ? [] : labelled(cell, index)));
  return sections(rows.map((row) => `${row.slice(0, keys).join(' ')}: ${figuresOf(row).join(' ｜ ')}`));
}

function richTable(rows: readonly string[][]): Block {
  return {
    type: 'table',
    // An empty cell is refused.
    rows: rows.map((row) => row.map((cell) => ({ type: 'raw_text', text: cell || ' ' }))),
    column_settings: rows[0]?.map((_, column) => ({ align: column === 0 ? 'left' : 'right' })),
  };
}

function chart({ title, bars }: Extract<Part, { type: 'chart' }>): Block {
  // A bar's height is the one place where an amount becomes a float; no figure is read from it.
  const data = bars.map(({ label, value }) => ({ label: cut(label, LIMIT.barLabel), value: value.toNumber() }));
  const series = [{ name: cut(title, LIMIT.barLabel), data }];
  return {
    type: 'data_visualization',
    title: cut(title, LIMIT.chartTitle),
    chart: { type: 'bar', series, axis_config: { categories: data.map(({ label }) => label) } },
  };
}

/** Asterisks fail to make bold beside Japanese letters; a style has no markers to fail. */
const bold = (text: string): Block => ({
  type: 'rich_text',
  elements: [{ type: 'rich_text_section', elements: [{ type: 'text', text, style: { bold: true } }] }],
});

export const smallPrint = (lines: readonly string[]): Block[] =>
  packed(lines).map((text) => ({ type: 'context', elements: [plain(text)] }));

function partBlocks(parts: readonly Part[], style: Style): Block[] {
  const blocks: Block[] = [];
  // Slack takes one table a message.
  let takesTable = style === 'rich';
  let run: string[] = [];
  for (const [index, part] of parts.entries()) {
    switch (part.type) {
      case 'headline':
        blocks.push({ type: 'header', text: plain(cut(part.text, LIMIT.header)) });
        break;
      case 'lead':
        blocks.push(bold(part.text));
        break;
      case 'table':
        if (takesTable && part.rows.length <= LIMIT.tableRows) {
          blocks.push(richTable(part.rows));
          takesTable = false;
        } else blocks.push(...classicTable(part));
        break;
      case 'chart':
        if (style === 'rich' && part.bars.length <= LIMIT.bars) blocks.push(chart(part));
        break;
      case 'text':
      case 'note':
        run.push(part.text);
        if (parts[index + 1]?.type === part.type) break;
        blocks.push(...(part.type === 'text' ? sections(run) : smallPrint(run)));
        run = [];
    }
  }
  return blocks;
}

function buttonOf({ label, action, caution }: Button, index: number): types.Button {
  const text = shortLabel(label);
  const button: types.Button = { type: 'button', action_id: action.do + index, text, value: encodeAction(action) };
  if (caution) {
    const { confirm, cancel } = WORDING['lang' in action ? action.lang : action.question.lang].slack.dialog;
    button.confirm = {
      title: text,
      text: plain(cut(caution, LIMIT.caution)),
      confirm: plain(confirm),
      deny: plain(cancel),
    };
  }
  return button;
}

/** A row ends at Slack's count, or before its values would outgrow one message. */
function buttonBlocks(buttons: readonly Button[]): Block[] {
  const rows: types.ActionsBlock[] = [];
  let room = 0;
  for (const button of buttons.map(buttonOf)) {
    const row = rows.at(-1)?.elements;
    const size = button.value?.length ?? 0;
    if (row && row.length < LIMIT.buttons && size <= room) row.push(button);
    else {
      rows.push({ type: 'actions', elements: [button] });
      room = LIMIT.rowValues;
    }
    room -= size;
  }
  return rows;
}

function sourceBlocks({ sources, lang }: Reply): Block[] {
  const cited = citations(sources).map(({ label, url }) =>
    url ? `<${escaped(url).replaceAll('|', '%7C')}|${escaped(label)}>` : escaped(label),
  );
  const text = `${WORDING[lang].general.sources}: ${cited.join(' / ')}`;
  return cited.length > 0 ? [{ type: 'context', elements: [{ type: 'mrkdwn', text, verbatim: true }] }] : [];
}

function personBlocks(person: Person | undefined): Block[] {
  if (!person) return [];
  return [
    {
      type: 'context',
      elements: [plain(person.role), { type: 'mrkdwn', text: `<@${escaped(person.id)}>`, verbatim: true }],
    },
  ];
}

/** A lone button stands beside its text, which keeps a list short. */
function panelBlocks({ parts, person, tools = [] }: Panel): Block[] {
  const [first, ...rest] = [...partBlocks(parts, 'classic'), ...personBlocks(person)];
  const [only, another] = tools;
  if (first?.type === 'section' && only && !another) return [{ ...first, accessory: buttonOf(only, 0) }, ...rest];
  return [...(first ? [first] : []), ...rest, ...buttonBlocks(tools)];
}

export function blocksOf({ reply, tools, person, above = [], below = [] }: Screen, style: Style): Block[] {
  const choices = reply.choices.map(({ label, question }): Button => ({ label, action: { do: 'ask', question } }));
  return [
    ...above.flatMap(panelBlocks),
    ...partBlocks(reply.parts, style),
    ...personBlocks(person),
    ...buttonBlocks(choices),
    ...sourceBlocks(reply),
    ...buttonBlocks(tools),
    ...below.flatMap(panelBlocks),
  ];
}

export interface Message {
  text: string;
  blocks: Block[];
}

const LONGEST_FALLBACK = 3000;

/** Slack does read the fallback for links and mentions. A zero-width space breaks those that need no brackets. */
function inert(text: string): string {
  return escaped(text).replace(/@(?=\w)|:(?=\/\/)|\.(?<=[a-z]\.)(?=[a-z]{2})/gi, '$&\u200b');
}

export function messageOf(screen: Screen, style: Style): Message {
  const { reply, below } = screen;
  const whole = below ? { ...reply, parts: [...reply.parts, ...below.flatMap(({ parts }) => parts)] } : reply;
  return { text: inert(cut(plainText(whole), LONGEST_FALLBACK)), blocks: blocksOf(screen, style) };
}
