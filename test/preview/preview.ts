import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { type Block, Message } from 'slack-blocks-to-jsx';
import { Desk } from '../../bot/desk/desk.js';
import { previewUpload } from '../../bot/desk/upload.js';
import { blocksOf, type Style } from '../../bot/slack/blocks.js';
import { formView } from '../../bot/slack/forms/forms.js';
import { homeScreen } from '../../bot/slack/listeners/home.js';
import { answerScreen, outcomeScreen } from '../../bot/slack/screen.js';
import { noticeText, SEPTEMBER_2026 } from '../support/notices.js';
import { deskSamples } from './desk.js';

const dataDir = mkdtempSync(join(tmpdir(), 'nebiki-preview-'));
const desk = new Desk({ supplier: 'osaka-gas', dataDir, today: '2026-12-20', logsQuestions: false }, console.error);

function answered(text: string, style: Style = 'classic', view?: 'working' | 'customer') {
  const exchange = desk.respond({ ...desk.understand(text), view });
  const title = `${style === 'classic' ? '/nebiki' : '@nebiki'} ${text}${view ? ` → ${view}` : ''}`;
  return [title, blocksOf(answerScreen(exchange, { isPrivate: style === 'classic' }), style)] as const;
}

// docs/preview.png is a picture of the first three.
const samples = [
  answered('お客様から電話がありました。1月検針35㎥だといくら？'),
  answered('年金暮らしですが、役所に出す書類はありますか'),
  answered('値引きの分、ポイントは減りますか？'),
  answered('今月の明細に値引きが載っていない'),
  answered('2月検針でA店320㎥、B店410㎥、C店280㎥', 'rich'),
  answered('2025年9月 30㎥の値引きは？'),
  answered('2025年9月 30㎥の値引きは？', 'rich'),
  answered('how much discount for 30 m³ in September'),
  answered('2025年9月検針分 30㎥', 'rich', 'working'),
  answered('2027年2月検針分 30㎥', 'classic', 'customer'),
  answered('2025年9月検針分 30㎥ 請求7,000円 合ってる？'),
  answered('2026年3月と4月検針分 30㎥ なぜ高くなった？', 'rich'),
  answered('この冬 毎月400kWh', 'rich'),
  answered('2025年夏 毎月30㎥と260kWh'),
  answered('2027年5月検針分 30㎥'),
  answered('プロパン 12㎥'),
  answered('30㎥の値引きは？'),
  answered('いつまで？'),
  answered('いつまで？あと、水道料金の払い方は？申請は必要？'),
  answered('12月28日の検針は値引きされますか'),
  answered('普通の家でいくら安くなる？'),
  answered('値引きがおかしい'),
  answered('口座振替にしたい'),
  answered('ガス臭い'),
  answered('2025年13月 30㎥'),
  answered('help'),
  answered('faq'),
  answered('faq 申請・手続き'),
  ['Home', blocksOf(homeScreen('ja', true, desk), 'classic')],
  ['/nebiki calc', formView('calc', 'ja', desk.situation).blocks],
  [
    'A made-up notice from an admin',
    blocksOf(outcomeScreen(await previewUpload(desk, noticeText(SEPTEMBER_2026), 'ja')), 'rich'),
  ],
  ...(await deskSamples()),
] as const;

// The renderer shows a verbatim text's <url|label> links raw, where Slack links them.
const forRenderer = (blocks: readonly object[]): Block[] =>
  JSON.parse(JSON.stringify(blocks).replaceAll('"verbatim":true', '"verbatim":false'));

const cards = samples.map(([title, blocks]) =>
  createElement(
    'article',
    { key: title + blocks.length },
    createElement('p', { className: 'asked' }, title),
    createElement(Message, { blocks: forRenderer(blocks), name: 'nebiki', logo: '', withoutWrapper: true }),
  ),
);

const styles = readFileSync(createRequire(import.meta.url).resolve('slack-blocks-to-jsx/dist/style.css'), 'utf8');
mkdirSync('preview', { recursive: true });
writeFileSync(
  'preview/index.html',
  `<!doctype html><html lang="ja"><meta charset="utf-8"><title>nebiki preview</title><style>${styles}
body { font-family: sans-serif; background: #eee; display: flex; flex-wrap: wrap; align-items: start; gap: 12px; margin: 12px }
article { background: white; width: 640px; padding: 4px 18px 14px; border-radius: 8px; white-space: pre-line }
.asked { color: #666; border-bottom: 1px solid #ddd; padding-bottom: 10px }
</style>${renderToStaticMarkup(cards)}</html>`,
);
rmSync(dataDir, { recursive: true });
console.log('Open preview/index.html');
