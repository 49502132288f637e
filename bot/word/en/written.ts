import type { Diction, RegisterPhrases } from '../phrasebook.js';
import { spoken } from './spoken.js';
import { terms } from './terms.js';

export const written = (): Diction => ({ ...spoken(), usage: terms.usage, energy: terms.energy });

const ASK = {
  month: "The discount varies by month. Please tell us the month of the bill's meter reading",
  energy: 'Please tell us whether this is gas or electricity',
  supplier: 'Please tell us which company supplies you',
  usage: 'Please tell us the usage on your meter slip',
};

export const writtenPhrases: RegisterPhrases = {
  ask: ({ asked }) => `${ASK[asked]}, and we will work out your discount.`,
  askMonthAndUsage: 'Please tell us the month and the usage on your meter slip, and we will work out your discount.',
  billUnknown: 'We cannot work out the bill itself at present. Your statement will show it.',
  apology: 'We are sorry for the trouble.',
  quoted: ({ amount, fit }, say) =>
    `Your figure of ${say.yen(amount)} ${{ right: 'is right', possible: 'agrees with ours', wrong: 'differs from ours' }[fit]}.`,
};
