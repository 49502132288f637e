import type { Phrasebook, Registers } from '../phrasebook.js';
import { calendar } from './calendar.js';
import { change } from './change.js';
import { check } from './check.js';
import { clarify } from './clarify.js';
import { desk } from './desk.js';
import { easyDiction, easyPhrases } from './easy/index.js';
import { replies } from './replies.js';
import { requests } from './requests.js';
import { spoken } from './spoken.js';
import { status } from './status.js';
import { sum } from './sum.js';
import { working } from './working.js';
import { written, writtenPhrases } from './written.js';

export const phrases: Phrasebook = {
  ...replies,
  ...desk,
  ...status,
  ...calendar,
  ...sum,
  ...requests,
  ...check,
  ...change,
  ...clarify,
  ...working,
};

export const registers: Registers = {
  spoken: { diction: spoken },
  written: { diction: written, phrases: writtenPhrases },
  easy: { diction: easyDiction, phrases: easyPhrases },
};
