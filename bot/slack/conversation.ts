import type { Desk } from '../desk/desk.js';
import type { Place } from './deliver.js';

/** Each user has a conversation in each thread, and one in the main line of a direct message. */
export function conversationKey(user: string, { channel, thread }: Place): string {
  return `${user} ${channel} ${thread ?? ''}`;
}

/**
 * Runs `work` in the user's conversation at a place. A colleague who joins a thread starts from its latest case. From
 * then on each has their own, so that two calls which are asked about in one thread do not mix.
 */
export async function inConversation<Result>(
  user: string,
  place: Place,
  desk: Desk,
  work: (conversation: string) => Result | Promise<Result>,
): Promise<Result> {
  const [own, latest] = [conversationKey(user, place), conversationKey('anyone', place)];
  if (!desk.isInConversation(own)) desk.branch(latest, own);
  const result = await work(own);
  if (place.thread) desk.branch(own, latest);
  return result;
}
