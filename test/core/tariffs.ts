import { Decimal } from 'decimal.js';
import { loadKnowledge } from '../../knowledge/knowledge.js';

// The bundled tariffs, so that the notices' figures test their typing too.
const osaka = loadKnowledge().suppliers.get('osaka-gas');
const [tariff, plan] = [osaka?.gasTariffs.get('2023-01'), osaka?.electricityPlans.get('2024-12')];
if (!tariff || !plan) throw new Error("Osaka Gas's tariffs are missing");

export const OSAKA_TABLES = tariff.tables;
export const BASE_PLAN = plan;
export const OSAKA_FORMULA = {
  lngWeight: new Decimal('0.9476'),
  lpgWeight: new Decimal('0.0569'),
  basePrice: new Decimal(64090),
  yenPerStep: new Decimal('0.081'),
};
