import { isDeepStrictEqual } from 'node:util';
import { type Point, PRIORITIES, type Reader } from './point.js';

/** How many points a reader has room for, and which points take it up. */
export interface Room {
  most: number;
  isTakenBy: (point: Point) => boolean;
}

export const ROOM: Record<Reader, Room> = {
  clerk: { most: 2, isTakenBy: ({ emphasis }) => emphasis === 'note' },
  customer: { most: 4, isTakenBy: () => true },
};

export const UNLIMITED: Room = { most: 0, isTakenBy: () => false };

function isRepeat({ content, covers }: Point, kept: readonly Point[]): boolean {
  if (covers.length > 0) return covers.every((key) => kept.some((other) => other.covers.includes(key)));
  return kept.some((other) => other.content.kind === content.kind && isDeepStrictEqual(other.content, content));
}

/** A reader's points, in their order, with no repeats and no more than there is room for. */
export function fit(points: readonly Point[], reader: Reader, { most, isTakenBy }: Room = ROOM[reader]): Point[] {
  const kept: Point[] = [];
  let taken = 0;
  for (const priority of PRIORITIES) {
    for (const point of points) {
      if (point.priority !== priority || (point.audience !== reader && point.audience !== 'both')) continue;
      const takesRoom = isTakenBy(point);
      if ((takesRoom && priority !== 'essential' && taken >= most) || isRepeat(point, kept)) continue;
      kept.push(point);
      if (takesRoom) taken++;
    }
  }
  return points.filter((point) => kept.includes(point));
}
