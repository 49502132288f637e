import { Decimal } from 'decimal.js';

export const SUBSIDISED_ENERGIES = ['gas', 'low-voltage', 'high-voltage'] as const;
export const ENERGIES = [...SUBSIDISED_ENERGIES, 'lp-gas', 'extra-high-voltage'] as const;
export const FUELS = ['gas', 'electricity'] as const;

export type SubsidisedEnergy = (typeof SUBSIDISED_ENERGIES)[number];
export type Energy = (typeof ENERGIES)[number];
export type Fuel = (typeof FUELS)[number];

export function fuelOf(energy: Energy): Fuel {
  return energy === 'gas' || energy === 'lp-gas' ? 'gas' : 'electricity';
}

export function isSubsidisedEnergy(energy: Energy): energy is SubsidisedEnergy {
  return energy !== 'lp-gas' && energy !== 'extra-high-voltage';
}

/** What an ordinary home is on. */
export const HOME_ENERGIES = ['gas', 'low-voltage'] as const;

export function isHomeEnergy(energy: Energy | undefined): energy is (typeof HOME_ENERGIES)[number] {
  return HOME_ENERGIES.some((home) => home === energy);
}

export interface Contract {
  energy: Energy;
  /** Contracted m³ a year. */
  annualVolume?: Decimal;
  forPowerGeneration?: boolean;
}

export type Exclusion = 'lp-gas' | 'extra-high-voltage' | 'power-generation' | 'annual-volume';

/** Exactly this volume is already out. */
export const ANNUAL_VOLUME_LIMIT: Decimal = new Decimal(10_000_000);

/** Why a contract gets no subsidy in any month, if that is so. */
export function exclusionOf({ energy, annualVolume, forPowerGeneration }: Contract): Exclusion | undefined {
  if (!isSubsidisedEnergy(energy)) return energy;
  if (energy !== 'gas') return undefined;
  if (forPowerGeneration) return 'power-generation';
  return annualVolume?.gte(ANNUAL_VOLUME_LIMIT) ? 'annual-volume' : undefined;
}
