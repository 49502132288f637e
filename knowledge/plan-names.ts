import type { Fuel } from '../core/energy.js';
import type { Plan } from './schema/plan.js';
import type { Supplier } from './schema/supplier.js';

/** Names match whatever their width, case and spacing, and with or without a closing 料金 or プラン. */
function keyOf(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s・-]/g, '')
    .replace(/(?<=.)(?:料金|プラン|契約|コース|メニュー|plan|tariff)+$/, '');
}

const namesOf = ({ name, aliases }: Plan): string[] => [name.ja, name.en, ...aliases];

/** Every name of every plan, priced or not. */
export function planNames({ plans, otherPlans }: Supplier): string[] {
  return [...new Set([...[...plans.gas, ...plans.electricity].flatMap(namesOf), ...otherPlans])];
}

/** The plan on record that goes by `name`. One that bears it to the letter comes first. */
export function planNamed<Of extends Plan>(plans: readonly Of[], name: string): Of | undefined {
  const key = keyOf(name);
  return (
    plans.find((plan) => namesOf(plan).includes(name)) ??
    plans.find((plan) => namesOf(plan).some((known) => keyOf(known) === key))
  );
}

/** What any supplier's ordinary plan is called. */
const ORDINARY = /^(?:一般(?:ガス)?(?:供給)?(?:約款)?|供給約款|general|ordinary|regular)$/;

/** Equipment and words that tell which fuel a plan is for. */
const TELLS: Record<Fuel, RegExp> = {
  gas: /ガス|エコジョーズ|エネファーム|エコウィル|床暖|給湯|暖房|gas|ecojo|enefarm|floorheat/,
  electricity: /電化|電灯|電気|電力|でんき|動力|エコキュート|市場連動|夜間|ナイト|electric|ecocute/,
};

function fuelNamed({ plans, unpriced }: Supplier, name: string): Fuel | undefined {
  const key = keyOf(name);
  const fuels = ['electricity', 'gas'] as const;
  const isListed = (fuel: Fuel): boolean =>
    planNamed<Plan>(plans[fuel], name) !== undefined || unpriced[fuel].some((known) => keyOf(known) === key);
  return fuels.find(isListed) ?? fuels.find((fuel) => TELLS[fuel].test(key));
}

export interface ChosenPlan {
  /** Absent when it has no prices on record. */
  plan?: Plan;
  /** As typed, when a plan of this fuel was named that is not on record. */
  unknown?: string;
}

/** The plan that prices a fuel. A name that belongs to the other fuel says nothing of this one. */
export function choosePlan(supplier: Supplier, fuel: Fuel, name: string | undefined): ChosenPlan {
  const plans: readonly Plan[] = supplier.plans[fuel];
  const plan = name === undefined ? plans[0] : planNamed(plans, name);
  if (plan || name === undefined) return { plan };
  const isAnothers = (fuelNamed(supplier, name) ?? fuel) !== fuel;
  return isAnothers || ORDINARY.test(keyOf(name)) ? { plan: plans[0] } : { unknown: name };
}
