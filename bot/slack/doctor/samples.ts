import type { types } from '@slack/bolt';
import type { Desk } from '../../desk/desk.js';
import { formNameSchema } from '../action.js';
import type { Style } from '../blocks.js';
import { modalOf } from '../deliver.js';
import { formView } from '../forms/forms.js';
import { homeScreen, homeView } from '../listeners/home.js';
import { answerScreen, type Screen } from '../screen.js';

export interface Sample {
  name: string;
  lookFor: string;
  screen: Screen;
  style: Style;
}

const FIGURE = '大阪ガス 2025年9月検針分 30㎥';
const PERIOD = '大阪ガス 2025年8月〜10月検針分 毎月30㎥';

const KINDS: readonly (readonly [name: string, question: string, lookFor: string, style?: Style])[] = [
  ['a figure', FIGURE, 'a heading with 302円, and the buttons under it'],
  ['a bill check', `${FIGURE} 請求6,015円 合ってる？`, 'each sentence on its own line'],
  ['a comparison', '大阪ガス 2025年9月と10月検針分 30㎥ なぜ高くなった？', 'the causes, each with its amount'],
  ['a table and a chart', PERIOD, 'a table of three months, and three bars', 'rich'],
  ['a table as plain lines', PERIOD, 'three months, a line each'],
  ['an FAQ answer', '申請は必要ですか', 'a bold first line with no asterisks, and sources that are links'],
  ['a question back', '30㎥', 'a button for each month offered'],
  ['the emergency reply', 'ガスのにおいがします', 'every step and 119 in view, with no "see more", on a phone too'],
  ['the list of topics', 'faq', 'a button for each topic'],
];

const screenOf = (question: string, desk: Desk): Screen => answerScreen(desk.ask(question));

export function sampleMessages(desk: Desk): Sample[] {
  return KINDS.map(([name, question, lookFor, style = 'classic']) => ({
    name,
    lookFor,
    style,
    screen: screenOf(question, desk),
  }));
}

export function sampleViews(desk: Desk): { name: string; view: types.View }[] {
  return [
    { name: 'Home', view: homeView(homeScreen('ja', true, desk)) },
    ...formNameSchema.options.map((form) => ({ name: `the ${form} form`, view: formView(form, 'ja', desk.situation) })),
    { name: "a form's answer", view: modalOf(screenOf(FIGURE, desk)) },
  ];
}
