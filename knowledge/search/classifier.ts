/** What a text holds, each with its weight. */
export type Features = Map<string, number>;

/** The features that the bundled phrasings hold, each with its row and how rare it is among them. */
export interface Lexicon {
  rows: Map<string, number>;
  rarity: Float32Array;
}

/** A linear classifier. A feature's row keeps only the labels that it weighs on. */
export interface Model {
  labelCount: number;
  /** Where each row begins in `labels` and `weights`. */
  starts: Uint32Array;
  labels: Uint16Array;
  weights: Float32Array;
}

export interface Vector {
  rows: number[];
  values: number[];
}

/** A feature never seen dilutes the rest, so that a strange question gets low scores. */
const UNSEEN_RARITY = 0.6;

/** From 0 for a feature that every phrasing has, to 1 for one that a single phrasing has. */
export function rarityOf({ rows, rarity }: Lexicon, feature: string): number | undefined {
  return rarity[rows.get(feature) ?? -1];
}

/** Rare features count for more, and the whole is scaled to length 1. */
export function vectorOf(lexicon: Lexicon, features: Features): Vector {
  const [rows, values]: [number[], number[]] = [[], []];
  let squares = 0;
  features.forEach((weight, feature) => {
    const row = lexicon.rows.get(feature);
    const value = weight * (row === undefined ? UNSEEN_RARITY : (lexicon.rarity[row] ?? 0));
    squares += value * value;
    if (row === undefined) return;
    rows.push(row);
    values.push(value);
  });
  const length = Math.sqrt(squares);
  return { rows, values: values.map((value) => value / length) };
}

/** Turns scores into probabilities, in place. */
export function softmax(scores: number[]): number[] {
  let total = 0;
  for (let label = 0; label < scores.length; label++) {
    const odds = Math.exp(scores[label] ?? 0);
    scores[label] = odds;
    total += odds;
  }
  for (let label = 0; label < scores.length; label++) scores[label] = (scores[label] ?? 0) / total;
  return scores;
}

export function scoresOf(model: Model, { rows, values }: Vector): number[] {
  const { starts, labels, weights } = model;
  const scores = new Array<number>(model.labelCount).fill(0);
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] ?? 0;
    const value = values[at] ?? 0;
    const end = starts[row + 1] ?? 0;
    for (let cell = starts[row] ?? 0; cell < end; cell++) {
      const label = labels[cell] ?? 0;
      scores[label] = (scores[label] ?? 0) + value * (weights[cell] ?? 0);
    }
  }
  return scores;
}
