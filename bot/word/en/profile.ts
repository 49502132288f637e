import type { profile as ja } from '../ja/profile.js';

export const profile: typeof ja = {
  firstRun: 'First, set up your desk. Once I know your company and what it sells, my answers keep to those.',
  field: {
    supplier: 'Supplier',
    fuels: 'What it sells',
    phone: "The desk's phone number",
    hours: 'Hours',
    leakPhone: 'Leak and emergency number',
    handOffChannel: 'Hand-off channel',
    signature: 'Signature',
  },
  hint: {
    supplier: (names) => `It may be a new one. These have prices on record: ${names}`,
    hours: 'For example: weekdays 9 to 5',
    leakPhone: 'The emergency reply gives it.',
    handOffChannel: 'Type /invite @nebiki there. Without a channel, admins get a direct message.',
    signature: 'It goes under what is written to a customer.',
  },
  fuels: { 'gas,electricity': 'Gas and electricity', gas: 'Gas only', electricity: 'Electricity only' },
  badSupplier: "Type the company's name.",
  settingWins: (name) => `The server's NEBIKI_SUPPLIER wins, so answers are for ${name}.`,
};
