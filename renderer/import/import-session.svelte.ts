import { FIELD_LABELS } from '../../core/exchange/lot-list/mapping.js';
import type { ImportChoices, ImportPreview } from '../../core/exchange/preview/preview.js';
import type { Device } from '../../core/shop/plant/plant.js';
import type { Verdicts } from '../../core/shop/reconcile/reconcile.js';
import { request } from '../state/bridge.js';
import { NO_CORRECTIONS, TableSession } from './table-session.svelte.js';

const NO_CHOICES: ImportChoices = { mapping: {}, corrections: NO_CORRECTIONS, devices: [], startsAfresh: false };

/** One lot list in the import dialog. */
export class ImportSession extends TableSession<ImportChoices, ImportPreview> {
  constructor() {
    super({ noun: 'lot', labels: FIELD_LABELS, keeps: true }, NO_CHOICES, (choices) =>
      request('import:preview', choices),
    );
  }

  startAfresh(): void {
    this.choose({ ...NO_CHOICES, startsAfresh: true });
  }

  /** With no device, it is not added after all. */
  setDevice(id: string, device: Device | undefined): void {
    const others = this.choices.devices.filter((other) => other.id !== id);
    this.choose({ devices: device ? [...others, device] : others });
  }

  settle(verdicts: Verdicts): void {
    this.choose({ verdicts });
  }
}
