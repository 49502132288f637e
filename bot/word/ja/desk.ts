import { alike, type Phrasebook } from '../phrasebook.js';

/** What a reply says from the desk's profile. */
export const desk = {
  deskContact: alike(
    ({ supplier, phone, hours }) => `${supplier.ja}の窓口は ${phone}${hours ? `（${hours}）` : ' '}です。`,
  ),
  leakLine: alike(({ phone }) => `緊急の窓口は ${phone} です。`),
} satisfies Partial<Phrasebook>;
