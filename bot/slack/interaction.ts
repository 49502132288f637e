import * as z from 'zod';

const optionalText = z.string().optional();

/** Where a command, a click or a shortcut came from. */
export const interactionSchema = z
  .object({
    user: z.object({ id: z.string() }).optional(),
    user_id: z.string().default(''),
    trigger_id: z.string().default(''),
    response_url: optionalText,
    channel: z.object({ id: z.string() }).nullish(),
    container: z
      .object({ message_ts: optionalText, thread_ts: optionalText, is_ephemeral: z.boolean().optional() })
      .default({}),
    message: z.object({ ts: optionalText, thread_ts: optionalText }).optional(),
    view: z.object({ id: z.string().default(''), type: z.string() }).optional(),
  })
  .transform(({ user, user_id, trigger_id, response_url, channel, container, message, view }) => {
    const thread = message?.thread_ts ?? container.thread_ts;
    // A thread's parent stands in the channel. A private reply inside its thread would go unseen.
    const isParent = thread === (message?.ts ?? container.message_ts);
    return {
      user: user?.id ?? user_id,
      trigger: trigger_id,
      responseUrl: response_url,
      channel: channel?.id,
      thread: isParent ? undefined : thread,
      isEphemeral: container.is_ephemeral,
      view,
    };
  });

export type Interaction = z.output<typeof interactionSchema>;
