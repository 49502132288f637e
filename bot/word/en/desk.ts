import { alike, type Phrasebook } from '../phrasebook.js';

export const desk = {
  deskContact: alike(
    ({ supplier, phone, hours }) => `The ${supplier.en} desk is ${phone}${hours ? ` (${hours})` : ''}.`,
  ),
  leakLine: alike(({ phone }) => `The emergency line is ${phone}.`),
} satisfies Partial<Phrasebook>;
