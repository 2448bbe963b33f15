import { InputError } from '../../model/input-error.js';
import { applyAction } from '../../shop/actions/apply.js';
import { withImportSplit } from '../../shop/actions/large-lots.js';
import { SHOP_LIMITS } from '../../shop/common/fields.js';
import { figure } from '../../shop/common/format.js';
import type { Device } from '../../shop/plant/plant.js';
import { applyListImport, type ImportConsent, type ListImport } from '../../shop/reconcile/import-list.js';
import type { Instant } from '../../shop/time/instant.js';
import type { Workspace } from '../../shop/workspace/workspace.js';

/** A list's import, with the devices that the operator added for it. */
export interface LotImport extends ListImport {
  readonly devices: readonly Device[];
}

export function withDevices(workspace: Workspace, added: readonly Device[], now: Instant): Workspace {
  if (added.length === 0) return workspace;
  const devices = [...workspace.plant.devices, ...added];
  if (devices.length > SHOP_LIMITS.devices) {
    throw new InputError(`Ovenbird takes at most ${figure(SHOP_LIMITS.devices)} devices. Remove some first.`);
  }
  return applyAction(workspace, { type: 'edit-plant', change: { devices } }, now).workspace;
}

export const applyImport = (
  workspace: Workspace,
  lotImport: LotImport,
  consent: ImportConsent,
  now: Instant,
): Workspace =>
  withImportSplit(
    applyListImport(withDevices(workspace, lotImport.devices, now), lotImport, consent, now),
    consent.initials,
    now,
  );
