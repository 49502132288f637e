import type { App } from '@slack/bolt';
import * as z from 'zod';
import { langSchema } from '../../question.js';
import { WORDING } from '../../word/wording.js';
import { formNameSchema } from '../action.js';
import { withConfirmButtons } from '../confirm.js';
import { modalOf } from '../deliver.js';
import { FieldErrors } from '../forms/form.js';
import { FORMS } from '../forms/forms.js';
import { keep } from '../record.js';
import { notice } from '../screen.js';
import { isAdmin, type Services } from '../services.js';

const inputSchema = z
  .object({
    value: z.string().nullish(),
    selected_option: z.object({ value: z.string() }).nullish(),
    selected_user: z.string().nullish(),
  })
  .transform(
    ({ value, selected_option, selected_user }) =>
      (value ?? selected_option?.value ?? selected_user)?.trim() || undefined,
  );

const viewSchema = z.object({
  callback_id: formNameSchema,
  private_metadata: langSchema.catch('ja'),
  state: z.object({ values: z.record(z.string(), z.record(z.string(), inputSchema)) }),
});

export function onForm(app: App, services: Services): void {
  // The result opens on top of the form, so that going back keeps what was typed.
  app.view(/(?:)/, async ({ ack, body, view }) => {
    const { callback_id: name, private_metadata: lang, state } = viewSchema.parse(view);
    if (name !== 'calc' && !isAdmin(services, body.user.id)) {
      return ack({ response_action: 'update', view: modalOf(notice(lang, WORDING[lang].slack.adminsOnly)) });
    }
    const values = Object.fromEntries(
      Object.entries(state.values).map(([id, inputs]) => [id, Object.values(inputs)[0]]),
    );
    try {
      const screen = await FORMS[name].submit(values, lang, services.desk);
      if (screen.exchange) keep({ clerk: body.user.id }, WORDING[lang].slack.form.title[name], screen, services.desk);
      await ack({ response_action: 'push', view: modalOf(withConfirmButtons(screen, body.user.id, services)) });
    } catch (error) {
      if (!(error instanceof FieldErrors)) throw error;
      await ack({ response_action: 'errors', errors: error.errors });
    }
  });
}
