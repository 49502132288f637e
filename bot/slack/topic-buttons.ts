import * as z from 'zod';

const topicRefs = z.array(
  z.object({ id: z.string(), case: z.string().optional(), isRunnerUp: z.boolean().optional() }),
);

const idsOf = (refs: unknown): string[] =>
  topicRefs
    .parse(refs)
    .filter(({ isRunnerUp }, at) => at === 0 || !isRunnerUp)
    .map((ref) => (ref.case ? `${ref.id}.${ref.case}` : ref.id));

/** For `JSON.parse`, on button formats 1 and 2: each topic and case that they name is now one answer. */
export function topicsAsAnswers(key: string, value: unknown): unknown {
  if (key === 'also') return idsOf(value).map((id) => ({ id }));
  if (typeof value !== 'object' || value === null || !('topics' in value && 'kind' in value)) return value;
  const ids = idsOf(value.topics);
  return value.kind === 'suggest' ? { ...value, nearest: ids } : { ...value, asked: ids.map((id) => ({ id })) };
}
