import { type Knowledge, knowsSupplier, supplierOf } from '../knowledge.js';
import { type Profile, profileFields } from '../schema/profile.js';
import { type Edit, type Plan, type Rewrite, rewriteOf } from './change.js';
import type { Checked, ProfileProposal } from './proposal.js';

/** The proposal is the whole profile: a field that it lacks is taken out. */
export function planProfile({ profile, supplierName }: ProfileProposal, knowledge: Knowledge): Plan {
  const { supplier } = profile;
  const isNew = supplier !== undefined && !knowsSupplier(knowledge, supplier);
  const nameOf = (id: string): string => (isNew && id === supplier ? supplierName : supplierOf(knowledge, id).name.ja);
  const told = (from: Profile, field: keyof Profile): string | undefined =>
    field === 'supplier' ? from.supplier && nameOf(from.supplier) : from[field]?.toString();

  const rewrites: Rewrite[] = [];
  const edits: Edit[] = isNew ? [{ file: `suppliers/${supplier}`, path: ['name'], value: { ja: supplierName } }] : [];
  for (const field of profileFields.keyof().options) {
    const rewrite = rewriteOf(field, told(knowledge.profile, field), told(profile, field));
    if (!rewrite) continue;
    rewrites.push(rewrite);
    edits.push({ file: 'profile', path: [field], value: profile[field] });
  }
  return { changes: [], rewrites, edits, warnings: isNew ? [{ code: 'new-supplier', name: supplierName }] : [] };
}

export function planChecked({ date }: Checked, { programme }: Knowledge): Plan {
  if (date <= programme.checkedOn) return { changes: [], edits: [] };
  return {
    changes: [],
    rewrites: [{ field: 'checkedOn', before: programme.checkedOn, after: date }],
    edits: [{ file: 'programme', path: ['checkedOn'], value: date }],
    source: { ...programme.officialSite, date },
  };
}
