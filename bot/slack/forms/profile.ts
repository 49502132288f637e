import { causeOf } from '../../../knowledge/files/cause.js';
import { supplierOf } from '../../../knowledge/knowledge.js';
import { profileFields } from '../../../knowledge/schema/profile.js';
import { supplierNamed } from '../../sheet/prices/names.js';
import { note } from '../../word/reply.js';
import { WORDING } from '../../word/wording.js';
import { channelInput, FieldErrors, type Form, previewScreen, selectInput, textInput } from './form.js';

const MOST_SUPPLIERS_NAMED = 10;

/** Input methods give full-width digits, and any of several dashes. */
const asDialled = (typed: string | undefined): string | undefined =>
  typed?.normalize('NFKC').replace(/[ー−‐–—―]/g, '-');

export const profileForm: Form = {
  blocks(lang, { knowledge }) {
    const { terms, profile: words } = WORDING[lang];
    const { field, hint } = words;
    const { supplier, fuels, phone, hours, leakPhone, handOffChannel, signature } = knowledge.profile;
    const known = [...knowledge.suppliers.values()].slice(0, MOST_SUPPLIERS_NAMED).map(({ name }) => name[lang]);
    return [
      textInput('supplier', field.supplier, {
        initial: supplier && supplierOf(knowledge, supplier).name[lang],
        hint: hint.supplier(terms.list(known)),
      }),
      selectInput('fuels', field.fuels, new Map(Object.entries(words.fuels)), fuels.join()),
      textInput('phone', field.phone, { optional: true, initial: phone }),
      textInput('hours', field.hours, { optional: true, initial: hours, hint: hint.hours }),
      textInput('leakPhone', field.leakPhone, { optional: true, initial: leakPhone, hint: hint.leakPhone }),
      channelInput('handOffChannel', field.handOffChannel, {
        optional: true,
        initial: handOffChannel,
        hint: hint.handOffChannel,
      }),
      textInput('signature', field.signature, {
        optional: true,
        initial: signature,
        hint: hint.signature,
        isMultiline: true,
      }),
    ];
  },

  async submit(values, lang, { desk }) {
    const { slack, profile: words } = WORDING[lang];
    const { knowledge } = desk.situation;
    const named = supplierNamed(values.supplier ?? '', knowledge);
    if (!named) throw new FieldErrors({ supplier: words.badSupplier });
    if (values.hours && !values.phone) throw new FieldErrors({ phone: slack.error.required });
    const typed = {
      ...values,
      supplier: named.id,
      fuels: values.fuels?.split(','),
      phone: asDialled(values.phone),
      leakPhone: asDialled(values.leakPhone),
    };
    const { data: profile, error } = profileFields.safeParse(typed, { reportInput: true });
    if (error) throw new FieldErrors(Object.fromEntries(error.issues.map((one) => [one.path[0], causeOf(one)[lang]])));

    const screen = await previewScreen(desk, { kind: 'profile', profile, supplierName: named.name }, lang);
    const { supplier: set = named.id } = desk.settings;
    screen.reply.parts.push(...note(set !== named.id && words.settingWins(supplierOf(knowledge, set).name[lang])));
    return screen;
  },
};
