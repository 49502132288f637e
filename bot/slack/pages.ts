import type { types } from '@slack/bolt';
import type { Lang } from '../../knowledge/schema/fields.js';
import { WORDING } from '../word/wording.js';
import { type Message, smallPrint } from './blocks.js';

/** Slack has an undocumented cap on a message's blocks, seen from about 11,000 characters. */
const SAFE_SIZE = 8000;
const MOST_BLOCKS = 49;
const WRAPPING = 100;

/** About the length of the JSON, without the cost of writing it for the blocks that every answer has. */
function sizeOf(block: types.KnownBlock | types.ActionsBlockElement | types.ContextBlockElement): number {
  if (block.type === 'button' && !block.confirm) return WRAPPING + (block.value?.length ?? 0);
  if (block.type === 'plain_text' || block.type === 'mrkdwn') return WRAPPING + block.text.length;
  if (block.type === 'section' && block.accessory) return JSON.stringify(block).length;
  if ((block.type === 'section' || block.type === 'header') && block.text) return sizeOf(block.text);
  if (block.type !== 'actions' && block.type !== 'context') return JSON.stringify(block).length;
  let size = 0;
  for (const element of block.elements) size += sizeOf(element);
  return size;
}

export function fitsOneMessage(blocks: readonly types.KnownBlock[]): boolean {
  return blocks.length <= MOST_BLOCKS && blocks.reduce((size, block) => size + sizeOf(block), 0) <= SAFE_SIZE;
}

/** The message as one or more that Slack will take. Past the `most`, it says that the rest was left out. */
export function pagesOf(message: Message, lang: Lang, most = Number.POSITIVE_INFINITY): Message[] {
  if (fitsOneMessage(message.blocks)) return [message];
  const { continued, cutShort } = WORDING[lang].slack;
  const pages: Message[] = [];
  for (const block of message.blocks) {
    const page = pages.at(-1);
    if (page && fitsOneMessage([...page.blocks, block])) page.blocks.push(block);
    else pages.push({ text: page ? continued : message.text, blocks: [block] });
  }
  if (pages.length > most) pages[most - 1]?.blocks.push(...smallPrint([cutShort]));
  return pages.slice(0, most);
}
