import type { App } from '@slack/bolt';
import * as z from 'zod';
import type { Lang } from '../../../knowledge/schema/fields.js';
import { langSchema } from '../../question.js';
import { WORDING } from '../../word/wording.js';
import { formNameSchema, isForAnyone, type Subject } from '../action.js';
import { withAdminButtons } from '../admin-buttons.js';
import { decodeAction } from '../button-value.js';
import { modalOf } from '../deliver.js';
import { FieldErrors } from '../forms/form.js';
import { FORMS } from '../forms/forms.js';
import { keep } from '../record.js';
import { notice } from '../screen.js';
import { isAdmin, type Services } from '../services.js';
import { refreshHome } from './home.js';

const inputSchema = z
  .object({
    value: z.string().nullish(),
    selected_option: z.object({ value: z.string() }).nullish(),
    selected_options: z.array(z.object({ value: z.string() })).nullish(),
    selected_user: z.string().nullish(),
    selected_conversation: z.string().nullish(),
  })
  .transform(({ value, selected_option, selected_options, selected_user, selected_conversation }) => {
    const option = selected_option ?? selected_options?.[0];
    return (value ?? option?.value ?? selected_user ?? selected_conversation)?.trim() || undefined;
  });

/** A form's language, or the action that opened it where that has a subject. */
function openedWith(metadata: string): { lang: Lang; subject?: Subject } {
  const action = decodeAction(metadata);
  return action?.do === 'form' ? action : { lang: langSchema.catch('ja').parse(metadata) };
}

const viewSchema = z.object({
  callback_id: formNameSchema,
  private_metadata: z.string().catch('').transform(openedWith),
  state: z.object({ values: z.record(z.string(), z.record(z.string(), inputSchema)) }),
});

export function onForm(app: App, services: Services): void {
  // The result opens on top of the form, so that going back keeps what was typed.
  app.view(/(?:)/, async ({ ack, body, view }) => {
    const { callback_id: name, private_metadata: opened, state } = viewSchema.parse(view);
    const { lang, subject } = opened;
    const { id: user } = body.user;
    if (!isForAnyone(name) && !isAdmin(services, user)) {
      return ack({ response_action: 'update', view: modalOf(notice(lang, WORDING[lang].slack.adminsOnly)) });
    }
    const values = Object.fromEntries(
      Object.entries(state.values).map(([id, inputs]) => [id, Object.values(inputs)[0]]),
    );
    try {
      const screen = await FORMS[name].submit(values, lang, services, { user, subject });
      if (screen.exchange) keep({ clerk: user }, WORDING[lang].slack.form.title[name], screen, services.desk);
      await ack({ response_action: 'push', view: modalOf(withAdminButtons(screen, user, services)) });
      await screen.afterwards?.();
      if (name === 'reply') await refreshHome(user, services);
    } catch (error) {
      if (!(error instanceof FieldErrors)) throw error;
      await ack({ response_action: 'errors', errors: error.errors });
    }
  });
}
