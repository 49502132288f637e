import * as z from 'zod';
import { FUELS } from '../../core/energy.js';
import { fault, format, label, text } from './fields.js';

const phone = label.refine(
  (number) => /^[+#(]?\d[\d() -]{1,18}\d$/.test(number),
  fault('must be a phone number such as 0120-000-000', '0120-000-000 のように電話番号を書いてください'),
);

export const profileFields = z.strictObject({
  /** A supplier's id. `NEBIKI_SUPPLIER` wins over it. */
  supplier: label.optional(),
  /** What the desk sells. A reply speaks of another fuel only when asked. */
  fuels: z
    .array(z.enum(FUELS))
    .min(1)
    .default([...FUELS]),
  phone: phone.optional(),
  hours: text.max(100).optional(),
  leakPhone: phone.optional(),
  /** Without one, hand-offs go to the admins. */
  handOffChannel: label
    .refine(
      (id) => /^[CG][A-Z0-9_]+$/.test(id),
      fault('must be a Slack channel id, such as C012ABCDEF', 'C012ABCDEF のようなチャンネルIDを書いてください'),
    )
    .optional(),
  /** Goes under what is written to a customer. It may have several lines. */
  signature: text.max(300).optional(),
});

export const profileSchema = profileFields.extend({ format });

/** Who the desk is. */
export type Profile = z.output<typeof profileFields>;
