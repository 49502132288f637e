import * as z from 'zod';

const threaded = z.object({ thread_ts: z.string().optional() });

/** Where a command, a click or a shortcut came from. */
export const interactionSchema = z
  .object({
    trigger_id: z.string().default(''),
    response_url: z.string().optional(),
    channel: z.object({ id: z.string() }).optional(),
    container: threaded.extend({ is_ephemeral: z.boolean().optional() }).default({}),
    message: threaded.optional(),
    view: z.object({ id: z.string().default(''), type: z.string() }).optional(),
  })
  .transform(({ trigger_id, response_url, channel, container, message, view }) => ({
    trigger: trigger_id,
    responseUrl: response_url,
    channel: channel?.id,
    thread: message?.thread_ts ?? container.thread_ts,
    isEphemeral: container.is_ephemeral,
    view,
  }));

export type Interaction = z.output<typeof interactionSchema>;
