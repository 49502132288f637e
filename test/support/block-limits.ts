import * as z from 'zod';

// Block Kit's documented limits, the size at which Slack was seen to refuse a message, and no folding.

const plain = (most: number) => z.object({ type: z.literal('plain_text'), text: z.string().min(1).max(most) });
const anyText = (most: number) =>
  z.union([plain(most), z.object({ type: z.literal('mrkdwn'), text: z.string().min(1).max(most) })]);
const id = z.string().min(1).max(255);
const distinct = (values: unknown[]) => new Set(values).size === values.length;

const button = z.object({
  type: z.literal('button'),
  action_id: id,
  text: plain(75),
  value: z.string().min(1).max(2000),
  confirm: z.object({ title: plain(100), text: plain(300), confirm: plain(30), deny: plain(30) }).optional(),
});
const option = z.object({ text: plain(75), value: z.string().min(1).max(75) });
const options = z.array(option).min(1).max(100);
const point = z.object({ label: z.string().min(1).max(20), value: z.number() });

const block = z.discriminatedUnion('type', [
  z.object({ type: z.literal('header'), text: plain(150) }),
  z
    .object({
      type: z.literal('section'),
      text: anyText(3000).optional(),
      fields: z.array(anyText(2000)).min(1).max(10).optional(),
      accessory: button.optional(),
      expand: z.literal(true, 'a section may fold'),
    })
    .refine(({ text, fields }) => text ?? fields),
  z.object({ type: z.literal('context'), elements: z.array(anyText(3000)).min(1).max(10) }),
  z.object({
    type: z.literal('actions'),
    elements: z
      .array(button)
      .min(1)
      .max(25)
      .refine((all) => distinct(all.map((one) => one.action_id))),
  }),
  z.object({
    type: z.literal('rich_text'),
    elements: z
      .array(z.object({ elements: z.array(z.object({ type: z.literal('text'), text: z.string().min(1) })).min(1) }))
      .min(1),
  }),
  z.object({
    type: z.literal('table'),
    rows: z
      .array(
        z
          .array(z.object({ type: z.literal('raw_text'), text: z.string().min(1) }))
          .min(1)
          .max(20),
      )
      .min(1)
      .max(100),
  }),
  z.object({
    type: z.literal('data_visualization'),
    title: z.string().min(1).max(50),
    chart: z.object({
      type: z.literal('bar'),
      series: z
        .array(z.object({ name: z.string().min(1).max(20), data: z.array(point).min(1).max(20) }))
        .min(1)
        .max(12),
      axis_config: z.object({ categories: z.array(z.string().max(20)).refine(distinct) }),
    }),
  }),
  z.object({
    type: z.literal('input'),
    block_id: id,
    label: plain(2000),
    element: z.discriminatedUnion('type', [
      z.object({
        type: z.literal('plain_text_input'),
        action_id: id,
        initial_value: z.string().min(1).optional(),
        max_length: z.number().max(3000),
      }),
      z.object({ type: z.literal(['users_select', 'conversations_select']), action_id: id }),
      z.object({ type: z.literal('checkboxes'), action_id: id, options: z.array(option).min(1).max(10) }),
      z
        .object({
          type: z.literal('static_select'),
          action_id: id,
          options: options.optional(),
          option_groups: z
            .array(z.object({ label: plain(75), options }))
            .min(1)
            .max(100)
            .optional(),
        })
        .refine((select) => !select.options !== !select.option_groups),
    ]),
  }),
]);

export const messageSchema = z.object({
  text: z.string().min(1).max(4000),
  blocks: z
    .array(block)
    .min(1)
    .max(50)
    .refine((all) => all.filter(({ type }) => type === 'table').length <= 1, 'more than one table')
    .refine((all) => JSON.stringify(all).length <= 11_000, 'msg_blocks_too_long'),
});

export const viewSchema = z.object({
  type: z.enum(['modal', 'home']),
  title: plain(24).optional(),
  submit: plain(24).optional(),
  close: plain(24).optional(),
  private_metadata: z.string().max(3000).optional(),
  blocks: z.array(block).min(1).max(100),
});
