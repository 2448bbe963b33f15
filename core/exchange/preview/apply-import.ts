import { InputError } from '../../model/input-error.js';
import { LIMITS } from '../../model/limits.js';
import { applyAction } from '../../shop/actions/apply.js';
import { SHOP_LIMITS } from '../../shop/common/fields.js';
import { figure } from '../../shop/common/format.js';
import type { ShopLot } from '../../shop/orders/lot-data.js';
import { patchRows } from '../../shop/workspace/patch.js';
import type { Device } from '../../shop/plant/plant.js';
import type { Instant } from '../../shop/time/instant.js';
import type { Workspace } from '../../shop/workspace/workspace.js';

/** An import that is worked out and waits for the operator's word. */
export interface LotImport {
  readonly put: readonly ShopLot[];
  readonly devices: readonly Device[];
  readonly finished: readonly string[];
  readonly gone: readonly string[];
}

export function applyImport(workspace: Workspace, lotImport: LotImport, removesGone: boolean, now: Instant): Workspace {
  const { put, finished, gone } = lotImport;
  const lots = patchRows(workspace.lots, { put, remove: removesGone ? [...finished, ...gone] : finished });
  const devices = [...workspace.plant.devices, ...lotImport.devices];
  if (lots.length > LIMITS.lots) {
    throw new InputError(
      `That would make ${figure(lots.length)} lots, and Ovenbird takes ${figure(LIMITS.lots)}. Remove some first.`,
    );
  }
  if (devices.length > SHOP_LIMITS.devices) {
    throw new InputError(`Ovenbird takes at most ${figure(SHOP_LIMITS.devices)} devices. Remove some first.`);
  }
  if (lotImport.devices.length === 0) return { ...workspace, lots };
  return applyAction({ ...workspace, lots }, { type: 'edit-plant', change: { devices } }, now).workspace;
}
