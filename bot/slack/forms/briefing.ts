import { briefingText } from '../../desk/briefing.js';
import { lead, plainReply, text } from '../../word/reply.js';
import { WORDING } from '../../word/wording.js';
import { causeOf } from '../connection.js';
import { post } from '../deliver.js';
import { notice } from '../screen.js';
import { channelInput, FieldErrors, type Form, textInput } from './form.js';

/** Posts the briefing on a round to the staff, in the admin's words if they change it. */
export const briefingForm: Form = {
  blocks(lang, situation, { from }) {
    const { briefing } = WORDING[lang].upkeep;
    const initial = from && briefingText(from, situation);
    return [
      channelInput('channel', briefing.channel, { hint: briefing.invite }),
      textInput('words', briefing.title, { initial, isMultiline: true, longest: 3000 }),
    ];
  },

  submit({ channel, words }, lang, { poster }, { user }) {
    const { slack, upkeep } = WORDING[lang];
    const { briefing } = upkeep;
    if (!channel || !words) throw new FieldErrors({ [channel ? 'words' : 'channel']: slack.error.required });
    const screen = { reply: plainReply(lang, ...lead(briefing.title), ...text(words)), tools: [] };
    const afterwards = (): Promise<unknown> =>
      post(poster, { channel }, screen).catch((error: unknown) =>
        post(poster, { channel: user }, notice(lang, `${briefing.failed(causeOf(error))}\n${briefing.invite}`)),
      );
    return { ...notice(lang, briefing.posting), afterwards };
  },
};
